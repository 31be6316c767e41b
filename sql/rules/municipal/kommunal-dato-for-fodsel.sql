/*
title: Registreringen er datert før fødselen
severity: feil
table: any
source: IPLOS 3.7 peAlder, DatoType
message: >-
  {kolonne} er {hendt_dato}, som er før personen ble født.
action: Rett datoen eller fødselsdatoen, eller flytt registreringen til riktig person.
*/
select h.tabell, h.id as rad_id, h.kolonne, h.dato as hendt_dato, h.dato < p.fodselsdato as funn
from kommunal_hendelse h
join pasient p on p.id = h.pasient_id
where p.fodselsdato is not null
