/*
title: Person i IPLOS mangler kjønn
severity: advarsel
table: any
source: IPLOS 3.7 peKjonn
message: Personens kjønn er {kjonn}, men IPLOS tar bare imot mann (1) og kvinne (2). Versjon 3.5 krever kjønn.
action: Registrer personens juridiske kjønn.
*/
select s.tabell, s.id as rad_id, p.kjonn, coalesce(p.kjonn not in ('1', '2'), true) as funn
from iplos_sak s
join pasient p on p.id = s.pasient_id
