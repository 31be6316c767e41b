/*
title: Tiltak som fortsatte etter medhold i klage
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 §§ 29 og 55}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 §§ 31 og 41}
message: >-
  Klagen på vedtaket ({tiltak}) fikk medhold {medhold}, men det ble gjennomført {nar}. Var det gjort
  nytt vedtak?
action: >-
  Stans tiltaket hvis det pågår. Før gjennomføringen på riktig vedtak, eller be faglig ansvarlig
  redegjøre.
examines: select from klage
*/
select vedtak_id as rad_id, brudd_fra, brudd_til, i_ord('9275', vedtakstype) as tiltak, nar,
  brudd_fra as dato, grense_tid::date as medhold
from hjemmelsbrudd
where arsak = 'medhold'
