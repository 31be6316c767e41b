/*
title: Person i Oslo mangler bydel
severity: advarsel
table: any
source: IPLOS 3.7 peBydelsnr
message: Personen bor i Oslo, men har ingen bydel.
action: Registrer bydelen på personen.
*/
select tabell, id as rad_id, bool_or(coalesce(bydel, '00') = '00') as funn
from iplos_bosted
where kommunenummer = '0301'
group by tabell, id
