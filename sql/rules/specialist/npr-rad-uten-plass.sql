/*
title: Raden har ingen plass i meldingen til NPR
severity: advarsel
table: any
source: NPR ord 53.1.3, AvdOpp og Kontakt
message: >-
  Raden står på episode {episode_id}, men hører hjemme på {hvor}. Den sendes ikke.
action: >-
  Knytt raden til riktig episode.
*/
select r.tabell, r.id as rad_id, r.episode_id, e.type <> r.type as funn,
  case r.type when 'opphold' then 'et avdelingsopphold' else 'en kontakt' end as hvor
from (
  select 'permisjon' as tabell, id, episode_id, 'opphold' as type from permisjon
  union all select 'postopphold', id, episode_id, 'opphold' from postopphold
  union all select 'takst', id, episode_id, 'kontakt' from takst
  union all select 'helseperson', id, episode_id, 'kontakt' from helseperson where prosedyre_id is null
) r
join episode e on e.id = r.episode_id
union all
select 'helseperson', h.id, h.episode_id, p.episode_id is distinct from h.episode_id, 'samme episode som prosedyren'
from helseperson h
left join prosedyre p on p.id = h.prosedyre_id
where h.prosedyre_id is not null
