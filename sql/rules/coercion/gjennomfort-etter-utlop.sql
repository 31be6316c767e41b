/*
title: Tiltak som fortsatte etter at vedtaket gikk ut
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 4-3 til 4-8, 4A-4, 4A-6 og 4A-6 a
message: >-
  Vedtaket ({tiltak}) gjaldt til {utlop}, men ble gjennomført {nar}. Var det gjort nytt vedtak?
action: Før gjennomføringen på riktig vedtak, eller be faglig ansvarlig redegjøre.
examines: select from vedtak
*/
select vedtak_id as rad_id, brudd_fra, brudd_til, i_ord('9275', vedtakstype) as tiltak, nar,
  case when grense_tid = dagens_slutt(grense_tid::date) then 'og med ' || vis(grense_tid::date) else vis(grense_tid) end
    as utlop,
  lovsted(vedtakstype) as kildehenvisning
from hjemmelsbrudd
where arsak = 'utlop'
