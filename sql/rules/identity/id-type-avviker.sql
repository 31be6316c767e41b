/*
title: Nummertypen stemmer ikke med nummeret
severity: advarsel
table: pasient
source: HIS 80508 K6.20, K6.57
message: id_type er {id_type}, men sifrene viser type {utledet}.
action: Rett nummertypen eller nummeret i journalen.
*/
select id as rad_id, id_type, nummertype(personnummer) as utledet,
  id_type <> nummertype(personnummer) as funn
from identitet
where id_type in ('1', '2', '3', '12') and personnummer is not null
