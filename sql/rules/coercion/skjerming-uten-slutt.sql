/*
title: Skjerming uten slutt etter at vedtaket gikk ut
severity: advarsel
table: vedtak
source: HIS 80702 I6.153
message: >-
  Vedtaket gikk ut {utlop}, men skjermingen, eller en av periodene i loggen, har ingen slutt. Den
  tiden mangler i summene.
action: Registrer når skjermingen opphørte.
*/
select id as rad_id, utlop, uten_slutt and :now::date > utlop as funn
from vedtaksforlop, lateral (
  select coalesce(least(opphort_tid, gyldig_til_tid)::date, start_tid::date + 14) as utlop
) u
where familie = 'S' and utlop is not null
