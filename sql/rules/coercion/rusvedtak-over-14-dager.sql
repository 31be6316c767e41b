/*
title: Innskrenkning i rusinstitusjon i mer enn 14 dager
severity: lovkontroll
gravity: 2
table: rusvedtak
source: forskrift om rettigheter og tvang i rusinstitusjon § 7
message: >-
  Vedtaket ({tiltak}) gjelder til {til_tid}, i {dager} dager. Det kan gjelde i inntil 14 dager. Er
  sluttdatoen riktig?
action: Rett sluttdatoen, eller gjør nytt vedtak for tiden utover grensen.
*/
select id as rad_id, case when gyldig_til_tid::date > fra + 14 then fra else fra + 15 end as brudd_fra,
  case when opphort_tid::date > fra + 14 then opphort_tid::date end as brudd_til,
  i_ord('rustvang', type) as tiltak, til_tid, til_tid::date - fra as dager, til_tid::date - fra > 14 as funn
from rusvedtak,
  lateral (select greatest(gyldig_til_tid, opphort_tid) as til_tid, greatest(iverksatt_tid, vedtatt_tid)::date as fra) t
where type in ('BESOK', 'TELEFON') and til_tid is not null
