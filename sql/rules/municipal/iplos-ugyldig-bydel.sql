/*
title: Bydelsnummeret har ikke to siffer
severity: feil
table: any
source: IPLOS 3.5 peBydelsnr
message: Personens bydelsnummer har {siffer} siffer, men IPLOS krever to.
action: Rett bydelen på personen; kommunenummeret skal ikke være med.
*/
select s.tabell, s.id as rad_id, length(p.bydel) as siffer, length(p.bydel) <> 2 as funn
from iplos_sak s
join pasient p on p.id = s.pasient_id
where p.bydel is not null
