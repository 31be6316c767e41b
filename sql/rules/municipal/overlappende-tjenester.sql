/*
title: To tjenester av samme type overlapper
severity: advarsel
table: tjeneste
source: HIS 80315 PL3.30
message: >-
  Personen hadde allerede en tjeneste av type {tjenestetype} da denne startet {start_dato}, så timene telles
  dobbelt.
action: Avslutt den forrige tjenesten dagen før, hvis denne erstatter den.
*/
select id as rad_id, tjenestetype, start_dato, max(coalesce(slutt_dato, 'infinity')) over tidligere >= start_dato as funn
from tjeneste
where start_dato is not null
window tidligere as (
  partition by pasient_id, tjenestetype, lokal_tjenestetype order by start_dato, id rows between unbounded preceding and 1 preceding)
