/*
title: Tiltak gjennomført mens vedtaket er et utkast
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 4-3, 4-4 a og 4-8; HIS 80702 I6.41 og I6.43
message: >-
  Tiltaket ({tiltak}) er gjennomført {nar}{varighet}, men vedtaket er fortsatt et utkast. Er det
  gjort et gyldig vedtak?
action: >-
  Faglig ansvarlig må godkjenne utkastet, eller fjerne det hvis det er feil. Et utkast telles ikke.
examines: select from alle_vedtak
*/
-- `utkast-iverksatt` has the month in which a draft says that it took effect.
select vedtak_id as rad_id, min(fra_tid)::date as brudd_fra, max(til_tid)::date as brudd_til,
  i_ord('9275', vedtakstype) as tiltak, vis_tidsrom(min(fra_tid), max(til_tid)) as nar,
  case when vedtakstype ~ '^T[124]' and max(til_tid) > min(fra_tid)
    then ' (' || vis_timer(timer_mellom(min(fra_tid), max(til_tid))) || ')' else '' end as varighet,
  lovsted(vedtakstype) || '; HIS 80702 I6.41 og I6.43' as kildehenvisning
from alle_tiltaksbruk
where utkast and (gjennomforing_id is not null or opphort_tid is not null)
  and (iverksatt_tid is null or iverksatt_tid > :now or maaned_av(fra_tid) <> maaned_av(iverksatt_tid))
group by vedtak_id, vedtakstype, maaned_av(fra_tid)
