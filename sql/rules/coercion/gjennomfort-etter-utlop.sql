/*
title: Tiltak som fortsatte etter at vedtaket gikk ut
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven §§ 4-3, 4-4 a, 4-4 b, 4-5 og 4A-6
message: >-
  Vedtaket ({vedtakstype}) gjaldt til {gyldig_til_tid}, men ble fortsatt gjennomført {sist}. Var det
  gjort nytt vedtak?
action: Før gjennomføringen på riktig vedtak, eller be faglig ansvarlig redegjøre.
*/
-- By dates, since an EPJ may hold only the last day. Skjerming with an open log entry lasted until the decision ended.
select id as rad_id, vedtakstype, gyldig_til_tid, sist, sist::date > gyldig_til_tid::date as funn
from vedtaksforlop, lateral (
  select case when uten_slutt then greatest(siste_gjennomforing_tid, opphort_tid)
    else coalesce(siste_gjennomforing_tid, opphort_tid) end as sist
) s
where (familie in ('S', 'B') or vedtakstype in ('XECT', 'V41', 'V48')) and gyldig_til_tid is not null and sist is not null
