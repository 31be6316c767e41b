/*
title: Aldersgrensen kan ikke kontrolleres
severity: advarsel
table: vedtak
source: psykisk helsevernloven §§ 4-8 og 4A-6 a
message: Tiltaket ({vedtakstype}) har 16-årsgrense, men pasientens fødselsdato mangler.
action: Registrer fødselsdatoen.
*/
select v.id as rad_id, v.vedtakstype, p.fodselsdato is null as funn
from vedtak v
left join pasient p on p.id = v.pasient_id
where v.vedtakstype in ('T11', 'T12', 'T21', 'V49')
