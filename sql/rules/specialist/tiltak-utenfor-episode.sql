/*
title: En prosedyre eller tjeneste ligger utenfor episoden
severity: advarsel
table: any
source: HIS 1031 element 2163-2164, 2398-2399
message: Tiltaket ({start_tid}–{slutt_tid}) ligger utenfor episoden ({inn_tid}–{ut_tid}).
action: Rett tidspunktene, eller flytt tiltaket til riktig episode.
*/
select t.tabell, t.id as rad_id, t.start_tid, t.slutt_tid, e.inn_tid, e.ut_tid,
  t.start_tid < e.inn_tid or coalesce(t.slutt_tid, t.start_tid) > e.ut_tid as funn
from (
  select 'prosedyre' as tabell, id, episode_id, start_tid, slutt_tid from prosedyre
  union all
  select 'utfort_tjeneste', id, episode_id, start_tid, slutt_tid from utfort_tjeneste
) t
join episode e on e.id = t.episode_id
where t.start_tid is not null
