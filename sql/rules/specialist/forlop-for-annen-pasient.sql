/*
title: Forløpet hører til en annen pasients henvisning
severity: feil
table: pakkeforlop
source: NPR pak 53.1.3, Forlop
message: >-
  Forløpet gjelder pasient {pasient_id}, men henvisning {henvisning_id} gjelder en annen.
action: >-
  Knytt forløpet til riktig henvisning, eller slå sammen journalene.
*/
select f.id as rad_id, f.pasient_id, f.henvisning_id, f.pasient_id <> h.pasient_id as funn
from pakkeforlop f
join henvisning h on h.id = f.henvisning_id
