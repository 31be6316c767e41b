/*
title: Behandlingsvedtak for mer enn tre uker, eller tre måneder med legemidler
severity: lovkontroll
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 21}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 23}
message: >-
  Vedtaket ({vedtakstype}) gjelder fra {fra} til {gyldig_til}, men kan høyst gjelde til {senest}. Er
  sluttdatoen riktig?
action: Rett sluttdatoen, eller gjør nytt vedtak for tiden utover grensen.
*/
select id as rad_id, vedtakstid::date as dato, vedtakstype, fra, gyldig_til, senest, gyldig_til > senest as funn
from vedtaksforlop,
  lateral (
    select greatest(coalesce(iverksatt_tid::date, planlagt_start_dato), vedtakstid::date) as fra,
      coalesce(gyldig_til_tid, greatest(opphort_tid, siste_gjennomforing_tid))::date as gyldig_til
  ) f,
  lateral (
    select (fra + case vedtakstype when 'B21' then interval '3 months' else interval '21 days' end)::date as senest
  ) s
where familie = 'B' and gyldig_til is not null
