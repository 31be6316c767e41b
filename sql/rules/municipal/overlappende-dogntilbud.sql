/*
title: To døgntilbud overlapper
severity: advarsel
table: dogntilbud
source: IPLOS 3.7 DOGNTILBUD
message: Personen hadde fortsatt et annet døgntilbud etter at dette startet {fra_dato}.
action: Avslutt det forrige døgntilbudet senest på flyttedagen.
*/
select id as rad_id, fra_dato, max(coalesce(til_dato, 'infinity')) over tidligere > fra_dato as funn
from dogntilbud
window tidligere as (
  partition by pasient_id order by fra_dato, id rows between unbounded preceding and 1 preceding)
