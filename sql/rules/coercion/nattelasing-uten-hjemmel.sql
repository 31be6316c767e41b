/*
title: Nattelåsing uten tillatelse, eller utenom tiden fra kl. 23 til kl. 06
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven § 4A-6 a
message: Rommet var låst {nar}, {avvik}. Hva var grunnlaget?
action: >-
  Kontroller tidspunktene og departementets tillatelse. Er de riktige, må faglig ansvarlig
  redegjøre.
examines: select from vedtak where vedtakstype = 'V49'
*/
-- A decision for several nights, with no log, is judged by its first and its last hour. An empty
-- `nattelasing_tillatt` means no only where the source delivers that column.
with laast as (
  select v.id, coalesce(b.fra_tid, v.vedtatt_tid) as fra_tid, coalesce(b.til_tid, v.vedtatt_tid) as til_tid,
    b.fra_tid::time > '06:00' and b.fra_tid::time < '23:00' or b.til_tid::time > '06:00' and b.til_tid::time < '23:00'
      or (b.gjennomforing_id is not null or b.til_tid < b.fra_tid + interval '48 hours')
        and b.til_tid > b.fra_tid + interval '8 hours' as utenom,
    not v.nattelasing_tillatt and (v.kilde, 'vedtak', 'nattelasing_tillatt') in (
      select kilde, tabell, kolonne from levert_kolonne) as uten_tillatelse
  from vedtak v
  left join tiltaksbruk b on b.vedtak_id = v.id and b.vedtakstype = 'V49'
  where v.vedtakstype = 'V49'
)
select id as rad_id, min(fra_tid)::date as brudd_fra, max(til_tid)::date as brudd_til,
  vis_tidsrom(min(fra_tid), max(til_tid)) as nar,
  concat_ws(' og ', case when bool_or(utenom) then 'utenom tiden fra kl. 23 til kl. 06' end,
    case when bool_or(uten_tillatelse) then 'uten tillatelse fra departementet' end) as avvik
from laast
where utenom or uten_tillatelse
group by id, maaned_av(fra_tid)
