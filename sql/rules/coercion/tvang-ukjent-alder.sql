/*
title: Aldersgrensen kan ikke kontrolleres
severity: advarsel
table: vedtak
source: psykisk helsevernloven §§ 4-8 og 4A-6 a
message: Tiltaket ({tiltak}) har 16-årsgrense, men pasientens fødselsdato mangler.
action: Registrer fødselsdatoen.
*/
-- The year of birth settles it, except in the year of the 16th birthday.
select v.id as rad_id, i_ord('9275', v.vedtakstype) as tiltak,
  p.fodselsdato is null and har_fylt(16, p.fodt_tidligst, p.fodt_senest, dag) is null as funn
from vedtak v
left join person p on p.id = v.pasient_id
cross join lateral (select coalesce(v.iverksatt_tid, v.vedtatt_tid)::date as dag) d
where v.vedtakstype in ('T11', 'T12', 'T21', 'V49')
