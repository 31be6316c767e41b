/*
title: Person i Oslo mangler bydel
severity: advarsel
table: any
source: IPLOS 3.5 peBydelsnr
message: Personen bor i Oslo, men har ingen bydel.
action: Registrer bydelen på personen.
*/
select s.tabell, s.id as rad_id, coalesce(p.bydel, '00') = '00' as funn
from iplos_sak s
join pasient p on p.id = s.pasient_id
where p.kommunenummer = '0301'
