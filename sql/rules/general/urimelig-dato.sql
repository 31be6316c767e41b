/*
title: Datoen ligger før fødselen eller urimelig langt fram
severity: feil
table: any
source: Uttrekkets tabeller
message: >-
  {beskrivelse}. Datoen regnes ikke med i noen varighet.
action: Rett datoen, særlig årstallet, eller fødselsdatoen. Kontroller at raden står på riktig pasient.
examines: select from noe_lagret
*/
-- A row whose own day is wrong may belong to any period.
select d.tabell, d.rad_id, d.beskrivelse,
  case when d.uten_periode then '-infinity'::date end as brudd_fra,
  case when d.uten_periode then 'infinity'::date end as brudd_til
from urimelig_dato d
-- kommunal-dato-for-fodsel reports these.
where not exists (
  select from kommunal_hendelse h join person p on p.id = h.pasient_id
  where h.tabell = d.tabell and h.id = d.rad_id and h.dato < p.fodselsdato)
