/*
title: Episoden hører til en annen pasients henvisning
severity: feil
table: episode
source: HIS 1031 I5.11, I5.13
message: Episoden gjelder pasient {pasient_id}, men henvisning {henvisning_id} gjelder en annen.
action: Knytt episoden til riktig henvisning, eller slå sammen journalene.
*/
select e.id as rad_id, e.pasient_id, e.henvisning_id, e.pasient_id <> h.pasient_id as funn
from episode e
join henvisning h on h.id = e.henvisning_id
