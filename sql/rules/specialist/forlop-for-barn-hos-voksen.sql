/*
title: En voksen er i forløpet for barn og unge
severity: advarsel
table: pakkeforlop
source: kodeverk 9329, kode 216
message: >-
  Pasienten var {alder} år da forløp D12 startet.
action: >-
  Kontroller typen forløp og fødselsdatoen.
*/
select f.id as rad_id, alder(p.fodselsdato, f.startdato) as alder, alder(p.fodselsdato, f.startdato) > 18 as funn
from pakkeforlop f
join person p on p.id = f.pasient_id
where f.type = 'D12'
