/*
title: Prosedyren hører til en tjeneste i en annen episode
severity: feil
table: prosedyre
source: HIS 1031 kap. 5.4.7
message: >-
  Prosedyren står på episode {episode_id}, men tjenesten {utfort_tjeneste_id} står på {annen}.
action: Knytt prosedyren til en tjeneste i samme episode.
*/
select p.id as rad_id, p.episode_id, p.utfort_tjeneste_id, t.episode_id as annen,
  p.episode_id <> t.episode_id as funn
from prosedyre p
join utfort_tjeneste t on t.id = p.utfort_tjeneste_id
