/*
title: Tilstandens plass i rekkefølgen er ikke entydig
severity: advarsel
table: tilstand
source: HIS 1031 element 2157, 2159
message: >-
  rekkefolge {rekkefolge} er under 1, eller deles med en annen kode uten at kode_nr skiller dem.
action: Nummerer tilstandene fra 1, og flere koder for én tilstand med kode_nr.
*/
select id as rad_id, rekkefolge,
  rekkefolge < 1 or count(*) over (partition by episode_id, rekkefolge, akse, kode_nr) > 1 as funn
from tilstand
