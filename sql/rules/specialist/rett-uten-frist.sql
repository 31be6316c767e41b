/*
title: Rett til helsehjelp og frist hører ikke sammen
severity: advarsel
table: henvisning
source: HIS 1031 element 2105; prioriteringsforskriften § 4
message: >-
  rett_til_helsehjelp er {rett_til_helsehjelp} og frist er {frist}. Den som har rett (3), skal ha
  frist, og ingen andre.
action: Registrer fristen, eller rett utfallet av vurderingen.
*/
select id as rad_id, rett_til_helsehjelp, frist, (rett_til_helsehjelp = '3') = (frist is null) as funn
from henvisning
where rett_til_helsehjelp is not null
