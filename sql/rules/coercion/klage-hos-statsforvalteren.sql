/*
title: Klage på behandling som statsforvalteren ikke har avgjort
severity: lovkontroll
gravity: 3
table: klage
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 29}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 31}
message: >-
  Klagen fra {dato} er ikke avgjort etter {dager} dager. Den skal avgjøres uten ugrunnet opphold.
  Har statsforvalteren fått den?
action: Etterlys saken hos statsforvalteren, eller registrer avgjørelsen.
settings:
  dager: {key: coercion.governor-days, default: 28}
*/
select id as rad_id, framsatt_tid::date as dato, framsatt_tid::date + :dager::integer + 1 as brudd_fra,
  :now::date as brudd_til, :now::date - framsatt_tid::date as dager,
  uavgjort and :now::date - framsatt_tid::date > :dager as funn
from klagesak
where instans = 'FY'
