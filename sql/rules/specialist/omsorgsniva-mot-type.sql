/*
title: Omsorgsnivået passer ikke til episodetypen
severity: advarsel
table: episode
source: HIS 1031 element 2153
message: Episoden er av typen {type}, men har omsorgsnivå {omsorgsniva}.
action: Rett omsorgsnivået eller episodetypen.
*/
select id as rad_id, type, omsorgsniva,
  (type, omsorgsniva) in (('kontakt', '1'), ('opphold', '3')) as funn
from episode
where omsorgsniva is not null
