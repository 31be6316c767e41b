/*
title: Bydelsnummeret har ikke to siffer
severity: feil
table: any
source: IPLOS 3.7 peBydelsnr
message: Personens bydelsnummer har {siffer} siffer, men IPLOS krever to.
action: Rett bydelen på personen eller i bostedshistorikken; kommunenummeret skal ikke være med.
*/
select distinct tabell, id as rad_id, length(bydel) as siffer, length(bydel) <> 2 as funn
from iplos_bosted
where bydel is not null
