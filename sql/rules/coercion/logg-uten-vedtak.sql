/*
title: Tvang som er loggført uten noe vedtak
severity: lovkontroll
gravity: 1
table: any
source: psykisk helsevernloven §§ 4-3, 4-4 a og 4-8 femte ledd; HIS 80702 I6.43
message: >-
  Loggen viser gjennomføring {nar}{utforer}, men vedtaket «{vedtak}» finnes ikke. Pasient og enhet
  er derfor ukjent. Hvem gjaldt det, og var det gjort vedtak?
action: >-
  Finn registreringen i journalen, og lever vedtaket. Finnes det ikke, må faglig ansvarlig redegjøre
  for bruken.
examines: select from gjennomforing
scope: none
*/
-- With no patient and no unit, it could be anyone's, so every commission is asked.
select 'gjennomforing' as tabell, (array_agg(id order by start_tid, id))[1] as rad_id,
  uten_personnummer(vedtak_id) as vedtak, min(start_tid)::date as brudd_fra,
  max(greatest(start_tid, slutt_tid))::date as brudd_til,
  vis_tidsrom(min(start_tid), max(greatest(start_tid, slutt_tid))) as nar,
  coalesce(', ved ' || vis_yter(min(utfort_av_id)), '') as utforer
from gjennomforing
where pasient_id is null
group by vedtak_id, maaned_av(start_tid)
