/*
title: Vedtak om skjerming for mer enn to uker
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4-3
message: >-
  Vedtaket om skjerming gjelder til {gyldig_til}, {dager} dager etter {fra}. Det kan gjelde i inntil
  14 dager. Er sluttdatoen riktig?
action: Rett sluttdatoen, eller gjør nytt vedtak for tiden utover grensen.
*/
select id as rad_id, least(iverksatt_tid, vedtatt_tid)::date as brudd_fra, fra as brudd_til,
  fra, gyldig_til_tid::date as gyldig_til, gyldig_til_tid::date - fra as dager,
  gyldig_til_tid::date - fra > 14 as funn
from vedtak, lateral (select greatest(iverksatt_tid, vedtatt_tid)::date as fra) f
where vedtakstype like 'S%' and gyldig_til_tid is not null and fra is not null
