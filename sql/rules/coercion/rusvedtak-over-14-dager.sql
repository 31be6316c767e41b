/*
title: Innskrenkning i rusinstitusjon i mer enn 14 dager
severity: lovkontroll
table: rusvedtak
source: forskrift om rettigheter og tvang i rusinstitusjon § 7
message: >-
  Vedtaket ({type}) gjelder til {til_tid}, i {dager} dager. Det kan gjelde i inntil 14 dager.
  Er sluttdatoen riktig?
action: Rett sluttdatoen, eller gjør nytt vedtak for tiden utover grensen.
*/
select id as rad_id, type, til_tid, dager, dager > 14 as funn
from rusvedtak,
  lateral (select greatest(gyldig_til_tid, opphort_tid) as til_tid) t,
  lateral (select til_tid::date - greatest(iverksatt_tid, vedtatt_tid)::date as dager) d
where type in ('BESOK', 'TELEFON') and til_tid is not null
