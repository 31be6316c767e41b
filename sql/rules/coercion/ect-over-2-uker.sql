/*
title: Vedtak om ECT for mer enn to uker
severity: lovkontroll
table: vedtak
source:
  - {from: 2026-06-01, cite: psykisk helsevernloven § 4-4 b}
message: >-
  Vedtaket om ECT gjelder til {gyldig_til}, {dager} dager etter {dato}. Det kan gjelde i inntil to
  uker. Er sluttdatoen riktig?
action: Rett sluttdatoen, eller be faglig ansvarlig redegjøre for varigheten.
*/
select id as rad_id, dato, gyldig_til_tid::date as gyldig_til, gyldig_til_tid::date - dato as dager,
  gyldig_til_tid::date - dato > 14 as funn
from vedtak, lateral (select greatest(iverksatt_tid, vedtatt_tid)::date as dato) f
where vedtakstype = 'XECT' and gyldig_til_tid is not null
