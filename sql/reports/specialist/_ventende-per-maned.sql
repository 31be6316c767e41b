/*
extends: _spesialist
title: Ventende ved hver måneds slutt
definition: De ventende i rapporten ventetid, på siste dag i hver måned.
columns:
  ventende: {label: Ventende, count: "true"}
*/
select v.id || ' ' || v.dato as id, v.pasient_id, v.enhet_id, v.sperret, v.dato, v.enhet_dato
from ventetider(:from, :until, true) v
where not v.avviklet
