/*
title: Person i IPLOS mangler fødselsdato
severity: advarsel
table: any
source: IPLOS 3.7 peAlder
message: Personen har ingen fødselsdato, så alderen kan ikke meldes til IPLOS. Versjon 3.5 krever den.
action: Registrer fødselsdatoen på personen.
*/
select s.tabell, s.id as rad_id, p.fodselsdato is null and p.fodselsaar is null as funn
from iplos_sak s
join pasient p on p.id = s.pasient_id
