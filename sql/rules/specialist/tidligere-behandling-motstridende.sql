/*
title: «Ikke behandlet» eller «ukjent» står sammen med behandling
severity: advarsel
table: tidligere_behandling
source: HIS 1031 element 2063, 2064
message: >-
  type er {type}, men raden har et antall måneder eller står sammen med annen tidligere
  behandling.
action: Fjern det svaret som ikke gjelder.
*/
select id as rad_id, type,
  (type in ('8', '9') and maneder_siden is not null)
    or (type = '8' and count(*) over (partition by russituasjon_id) > 1) as funn
from tidligere_behandling
