/*
title: Klage som ikke er avgjort innen to uker
severity: lovkontroll
gravity: 3
table: klage
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 55}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 41}
message: >-
  Klagen fra {dato} {hva}. Fristen på to uker gikk ut {frist}. Er grunnen til forsinkelsen oppgitt?
action: Registrer avgjørelsen, eller sett saken på neste møte.
*/
select id as rad_id, frist + 1 as brudd_fra, case when uavgjort then :now::date else avgjort_dato end as brudd_til,
  framsatt_tid::date as dato, frist,
  case when uavgjort then 'er ikke avgjort' else 'ble avgjort ' || vis(avgjort_dato) end as hva,
  case when uavgjort then :now::date else avgjort_dato end > frist as funn
from klagesak
where frist is not null and klagestatus <> 'KET'
