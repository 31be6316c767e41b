/*
title: Behandlingen sluttet ved død, men pasienten har ingen dødsdato
severity: advarsel
table: henvisning
source: HIS 1031 element 2090
message: avslutningstype er 6 (død), men pasienten har ingen dødsdato.
action: Registrer dødsdatoen, eller rett avslutningstypen.
*/
select h.id as rad_id, p.dodsdato is null as funn
from henvisning h
join pasient p on p.id = h.pasient_id
where h.avslutningstype = '6'
  and not (select mangler_i_melding('NPR_ORD', 'pasient', 'dodsdato'))
