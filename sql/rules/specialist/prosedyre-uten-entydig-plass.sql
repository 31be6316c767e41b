/*
title: Prosedyrens plass i rekkefølgen er ikke entydig
severity: advarsel
table: prosedyre
source: HIS 1031 element 2167, 2168
message: >-
  rekkefolge {rekkefolge} er under 1, eller deles med en annen kode uten at kode_nr skiller dem.
action: Nummerer prosedyrene fra 1, og flere koder for én prosedyre med kode_nr.
*/
select id as rad_id, rekkefolge,
  rekkefolge < 1 or count(*) over (
    partition by episode_id, utfort_tjeneste_id, start_tid, type_tiltak, rekkefolge, kode_nr) > 1 as funn
from prosedyre
where rekkefolge is not null
