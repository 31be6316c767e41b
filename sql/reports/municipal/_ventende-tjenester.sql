/*
title: Tjenester som ikke er etablert
definition: Tjenester som var innvilget, men verken startet eller falt bort, på periodens siste dag.
group:
  enhet_id: {label: Enhet}
columns:
  ventende: {label: Innvilgede tjenester som ikke er startet, count: true}
*/
select coalesce(tjeneste_id, soknad_id) as id, *, :until as dato, :until as enhet_dato from ventende_tjenester(:until)
