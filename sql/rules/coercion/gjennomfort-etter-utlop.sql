/*
title: Skjerming eller behandling etter at vedtaket gikk ut
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven §§ 4-3, 4-4 a og 4-4 b
message: >-
  Vedtaket ({vedtakstype}) gjaldt til {gyldig_til_tid}, men ble fortsatt gjennomført {sist}. Var det
  gjort nytt vedtak?
action: Før gjennomføringen på riktig vedtak, eller be faglig ansvarlig redegjøre.
*/
-- By dates, since an EPJ may hold only the last day.
select id as rad_id, vedtakstype, gyldig_til_tid, sist, sist::date > gyldig_til_tid::date as funn
from vedtaksforlop, lateral (select coalesce(siste_gjennomforing_tid, opphort_tid) as sist) s
where (familie in ('S', 'B') or vedtakstype = 'XECT') and gyldig_til_tid is not null and sist is not null
