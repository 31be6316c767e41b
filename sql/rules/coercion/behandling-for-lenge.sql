/*
title: Behandlingsvedtak for mer enn tre uker, eller tre måneder med legemidler
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 21}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 23}
message: >-
  Vedtaket ({tiltak}) gjelder fra {fra} til {gyldig_til}, men kan høyst gjelde til {senest}. Er
  sluttdatoen riktig?
action: Rett sluttdatoen, eller gjør nytt vedtak for tiden utover grensen.
*/
select id as rad_id, vedtakstid::date as dato, i_ord('9275', vedtakstype) as tiltak, fra, gyldig_til, senest,
  case when gyldig_til_tid is null then senest + 1 else vedtakstid::date end as brudd_fra,
  case when gyldig_til_tid is null then gyldig_til else fra end as brudd_til, gyldig_til > senest as funn
from vedtaksforlop,
  lateral (
    select greatest(coalesce(iverksatt_tid::date, planlagt_start_dato), vedtakstid::date) as fra,
      coalesce(gyldig_til_tid, greatest(opphort_tid, siste_gjennomforing_tid))::date as gyldig_til
  ) f,
  siste_lovlige_dag(vedtakstype, fra) senest
where familie = 'B' and gyldig_til is not null
