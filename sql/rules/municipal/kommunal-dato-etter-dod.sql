/*
title: Registreringen er datert etter dødsfallet
severity: advarsel
table: any
source: IPLOS 3.7 peDodDato
message: >-
  {kolonne} er {hendt_dato}, men personen døde {dodsdato}.
action: Kontroller datoen, og at registreringen står på riktig person.
*/
select h.tabell, h.id as rad_id, h.kolonne, h.dato as hendt_dato, p.dodsdato, h.dato > p.dodsdato as funn
from kommunal_hendelse h
join pasient p on p.id = h.pasient_id
where p.dodsdato is not null
