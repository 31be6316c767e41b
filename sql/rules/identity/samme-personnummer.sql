/*
title: To journaler har samme personnummer
severity: advarsel
table: pasient
source: HIS 80508 K6.61
message: >-
  Pasient {annen} har samme personnummer, men journalene er ikke slått sammen. Personen telles to
  ganger.
action: Slå sammen journalene, eller oppgi samme_som_id på den eldste.
*/
-- An H-nummer is unique only within the organisation that gave it.
select id as rad_id, case when pasient_id = forste then siste else forste end as annen,
  forste <> siste as funn
from (
  select id, pasient_id, min(pasient_id) over nummer as forste, max(pasient_id) over nummer as siste
  from identitet
  where personnummer is not null and not er_h_nummer
  window nummer as (partition by personnummer)
) p
