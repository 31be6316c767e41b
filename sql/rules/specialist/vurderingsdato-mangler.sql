/*
title: Henvisningen er vurdert uten dato
severity: advarsel
table: henvisning
source: HIS 1031 element 2111
message: rett_til_helsehjelp er {rett_til_helsehjelp}, men vurderingsdato mangler.
action: Registrer når henvisningen ble vurdert.
*/
select id as rad_id, rett_til_helsehjelp, vurderingsdato is null as funn
from henvisning
where rett_til_helsehjelp in ('3', '4', '5')
