/*
title: Vedtak om ECT for mer enn to uker
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {from: 2026-06-01, cite: psykisk helsevernloven § 4-4 b}
message: >-
  Vedtaket om ECT gjelder til {gyldig_til}, {dager} dager etter {dato}. Det kan gjelde i inntil to
  uker. Er sluttdatoen riktig?
action: Rett sluttdatoen, eller be faglig ansvarlig redegjøre for varigheten.
*/
select id as rad_id, case when gyldig_til_tid is null then dato + 15 else dato end as brudd_fra,
  case when gyldig_til_tid is null then gyldig_til end as brudd_til,
  dato, gyldig_til, gyldig_til - dato as dager, gyldig_til - dato > 14 as funn
from vedtaksforlop, lateral (
  select greatest(iverksatt_tid, vedtatt_tid)::date as dato,
    coalesce(gyldig_til_tid, greatest(opphort_tid, siste_gjennomforing_tid))::date as gyldig_til
) f
where vedtakstype = 'XECT' and gyldig_til is not null
