/*
title: Innskrenket kontakt med omverdenen i mer enn 14 dager
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4-5
message: >-
  Innskrenkningen gjelder til {gyldig_til}, {dager} dager etter {fra}. Det kan gjelde i inntil 14
  dager. Er sluttdatoen riktig?
action: Rett sluttdatoen, eller gjør nytt vedtak for tiden utover grensen.
*/
select id as rad_id, case when gyldig_til_tid is null then fra + 15 else fra end as brudd_fra,
  case when gyldig_til_tid is null then gyldig_til end as brudd_til,
  fra, gyldig_til, gyldig_til - fra as dager, gyldig_til - fra > 14 as funn
from vedtak, lateral (
  select greatest(iverksatt_tid, vedtatt_tid)::date as fra, coalesce(gyldig_til_tid, opphort_tid)::date as gyldig_til
) f
where vedtakstype = 'V41' and gyldig_til is not null and fra is not null
