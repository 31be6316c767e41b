/*
title: Personnummeret har gale kontrollsifre
severity: feil
table: pasient
source: HIS 80508 K6.19
message: Personnummeret {feil}.
action: Kontroller nummeret mot Folkeregisteret, og rett det i journalen.
*/
select id as rad_id,
  case when length(personnummer) = 11 then 'har gale kontrollsifre' else 'har ikke 11 sifre' end as feil,
  not gyldig_personnummer(personnummer) as funn
from identitet
where personnummer is not null and coalesce(nummertype, '1') in ('1', '2', '3', '12')
