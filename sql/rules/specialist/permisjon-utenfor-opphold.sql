/*
title: En permisjon eller et postopphold ligger utenfor oppholdet
severity: advarsel
table: any
source: NPR ord 53.1.3, Permisjon og PostOpp
message: >-
  Raden ({fra}–{til}) ligger ikke innenfor opphold {episode_id} ({inn_tid}–{ut_tid}).
action: >-
  Rett tidspunktene, eller registrer slutten.
*/
select r.tabell, r.id as rad_id, r.fra, r.til, r.episode_id, e.inn_tid, e.ut_tid,
  r.fra < e.inn_tid or coalesce(r.til, 'infinity') > e.ut_tid as funn
from (
  select 'permisjon' as tabell, id, episode_id, fra_tid as fra, til_tid as til from permisjon
  union all select 'postopphold', id, episode_id, inn_tid, ut_tid from postopphold
) r
join episode e on e.id = r.episode_id and e.type = 'opphold'
