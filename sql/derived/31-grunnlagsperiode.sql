-- Each patient's time, cut wherever a legal basis begins or ends, with the basis in force: the one
-- begun last, else the one that lasts longest, and one for other care (51, 52) only in want of these.
--   rustvang   whether a basis under helse- og omsorgstjenesteloven § 10-2 or § 10-3 holds, beside it or not
-- By patient: pasient_id
-- With: index (pasient_id, fra_tid)
with g as materialized (
  select id, pasient_id, sperret, hjemmel, dognopphold, fra_tid, til_tid,
    coalesce(grunnlag_status in ('51', '52'), false) as sidestilt,
    row_number() over (partition by pasient_id order by fra_tid, id desc) as nr,
    extract(epoch from coalesce(til_tid, 'infinity')) as slutt
  from rettslig_grunnlag
  where coalesce(grunnlag_status, '') not in ('11', '13') and coalesce(til_tid > fra_tid, true)
), hendelse as (
  select pasient_id, fra_tid as tid, nr, slutt, sidestilt, hjemmel from g
  union all
  select pasient_id, til_tid, null, null, null, null from g where til_tid is not null
), hittil as (
  select distinct pasient_id, tid, extract(epoch from tid) as sekund,
    max(array[nr, slutt]) filter (where not sidestilt) over hittil as nyeste,
    max(array[slutt, nr]) filter (where not sidestilt) over hittil as lengste,
    max(array[slutt, nr]) filter (where sidestilt) over hittil as sidestilte,
    max(slutt) filter (where hjemmel in ('LP7.2', 'LP7.3', 'LP7.4', 'LP7.5')) over hittil as rus_slutt
  from hendelse
  window hittil as (partition by pasient_id order by tid)
)
select h.pasient_id, h.tid as fra_tid, g.id as grunnlag_id, g.sperret, g.hjemmel, g.dognopphold, g.sidestilt,
  g.fra_tid as grunnlag_fra_tid, g.til_tid as grunnlag_til_tid,
  coalesce(h.rus_slutt > h.sekund, false) as rustvang
from hittil h
left join g on g.pasient_id = h.pasient_id and g.nr = case
  when h.nyeste[2] > h.sekund then h.nyeste[1]
  when h.lengste[1] > h.sekund then h.lengste[2]
  when h.sidestilte[1] > h.sekund then h.sidestilte[2]
end::bigint
