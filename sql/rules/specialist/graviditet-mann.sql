/*
title: En mann er registrert som gravid
severity: feil
table: russituasjon
source: HIS 1031 I5.6
message: graviditet er 1 (ja), men pasienten er registrert som mann.
action: Rett svaret eller pasientens kjønn.
*/
select r.id as rad_id, p.kjonn = '1' as funn
from russituasjon r
join pasient p on p.id = r.pasient_id
where r.graviditet = '1'
