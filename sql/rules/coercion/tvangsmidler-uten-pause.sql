/*
title: Ulike tvangsmidler som avløser hverandre uten pause
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 30}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 5 tredje ledd}
message: >-
  Pasienten var i tvangsmidler uten pause i {varighet}, {nar}: {tiltak}. Vi regner mer enn {grense}
  timer som langvarig bruk. Er kommisjonen informert om den?
action: Be faglig ansvarlig redegjøre for den samlede bruken.
settings:
  timer: {key: coercion.unbroken-restraint-hours, default: 8}
  pause: {key: coercion.restraint-break-minutes, default: 30}
examines: select from vedtak where vedtakstype like 'T%'
*/
with ledd as (
  select *,
    (fra_tid <= lag(til_tid) over (partition by pasient_id order by fra_tid) + :pause * interval '1 minute')
      is not true as ny
  from brukstid('{T11,T12,T21,T41}')
), rekke as (
  select *, count(*) filter (where ny) over (partition by pasient_id order by fra_tid) as nr from ledd
), summert as (
  select *, round(sum(timer_mellom(fra_tid, til_tid)) over (partition by pasient_id, nr order by fra_tid), 6) as timer
  from rekke
)
select (array_agg(rad_id order by fra_tid) filter (where timer > :timer))[1] as rad_id, min(fra_tid)::date as dato,
  min(fra_tid)::date as brudd_fra, max(til_tid)::date as brudd_til, vis_timer(max(timer)) as varighet,
  vis_tidsrom(min(fra_tid), max(til_tid)) as nar, :timer as grense,
  (select string_agg(i_ord('9275', t), ', ') from unnest(array_agg(distinct type)) t) as tiltak
from summert
group by pasient_id, nr
having max(timer) > :timer and count(distinct left(type, 2)) > 1
