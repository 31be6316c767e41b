/*
title: «Ingen avtale» står sammen med en annen kode
severity: advarsel
table: henvisning
source: HIS 1031 element 2068
message: oppfolging har kodene {oppfolging}, men 99 skal stå alene.
action: Fjern koden som ikke gjelder.
*/
select id as rad_id, oppfolging, '99' = any(oppfolging) and cardinality(oppfolging) > 1 as funn
from henvisning
where oppfolging is not null
