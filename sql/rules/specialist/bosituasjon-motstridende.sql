/*
title: Svarene om hvem pasienten bor med, motsier hverandre
severity: advarsel
table: russituasjon
source: HIS 1031 element 2089, 2255
message: bor_sammen_med er {bor_sammen_med}, og samlivsstatus er {samlivsstatus}.
action: >-
  Alene (1) og ukjent (9) skal stå alene, og den som bor med partner (2), lever i parforhold.
*/
select id as rad_id, bor_sammen_med, samlivsstatus,
  (bor_sammen_med && array['1', '9'] and cardinality(bor_sammen_med) > 1)
    or ('2' = any(bor_sammen_med) and samlivsstatus = '1') as funn
from russituasjon
where bor_sammen_med is not null
