/*
extends: _spesialist
title: Kartlagte pasienter
definition: Hver pasients siste kartlegging i perioden.
columns:
  kartlagte: {label: Kartlagte, count: "true"}
  svarte: {label: Svarte om sprøytebruk, count: svarte}
  sproyter: {label: Har brukt sprøyter, count: brukt_sproyter = '1'}
  andel_sproyter: {label: Andel, share: [sproyter, svarte]}
*/
select id, pasient_id, enhet_id, sperret, kartlagt_dato as dato, enhet_dato, brukt_sproyter,
  brukt_sproyter in ('1', '2') as svarte, id in (select russituasjon_id from rusmiddel) as har_rusmiddel
from siste_russituasjon(:from, :until, :units, :sektor, :unit_days)
