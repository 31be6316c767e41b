-- What authorises coercion of a patient at any instant. The rows of a patient who has any legal basis
-- cover all time and do not overlap. A short gap within one care belongs to the basis before it.
--   vernform    the compulsory care that is lawfully in force, if any
--   bortfall    why the care that the basis records is not, and `bortfall_tid` since when
--   utskrevet   no basis holds, and the last one ended in a discharge
-- Where no basis holds, the unit and the blocking are those of the last one.
-- By patient: pasient_id
-- With: index (pasient_id, fra_tid)
with del as materialized (
  select p.pasient_id, p.fra_tid, p.rustvang, p.forrige_id,
    case when coalesce(p.sidestilt, true) and d.neste_fra_tid > p.fra_tid then d.id else p.grunnlag_id end
      as grunnlag_id
  from (
    select *, lag(grunnlag_id) over (partition by pasient_id order by fra_tid) as forrige_id
    from derived.grunnlagsperiode
  ) p
  left join derived.verndel d on d.id = p.forrige_id
), bortfall as materialized (
  select *, row_number() over (order by fra_tid desc, arsak) as nr, extract(epoch from til_tid) as slutt
  from derived.vernbortfall
), hendelse (pasient_id, tid, del_tid, vernform, bortfall) as (
  select pasient_id, fra_tid, fra_tid, null, null::numeric[] from del
  union all
  select distinct pasient_id, timestamptz '-infinity', null::timestamptz, null, null::numeric[] from del
  union all
  select pasient_id, fra_tid, null, vernform, array[slutt, nr] from bortfall
  union all
  select pasient_id, til_tid, null, null, null from bortfall where til_tid < 'infinity'
), hittil as (
  select distinct pasient_id, tid, max(del_tid) over hittil as del_tid,
    max(bortfall) filter (where vernform = 'TO') over hittil as av_to,
    max(bortfall) filter (where vernform = 'TPH') over hittil as av_tph
  from hendelse
  window hittil as (partition by pasient_id order by tid)
)
select h.pasient_id, h.tid as fra_tid,
  lead(h.tid, 1, 'infinity') over (partition by h.pasient_id order by h.tid) as til_tid,
  d.grunnlag_id, g.enhet_id, g.sperret, n.hjemmel,
  case when b.arsak is null then vernform(n.hjemmel) end as vernform,
  b.arsak as bortfall, b.fra_tid as bortfall_tid,
  case when d.grunnlag_id is not null then med_dognopphold(g.hjemmel, g.dognopphold) end as innlagt,
  coalesce(d.grunnlag_id is null and g.grunnlag_status = '41', false) as utskrevet,
  coalesce(d.rustvang, false) as rustvang
from hittil h
left join del d on d.pasient_id = h.pasient_id and d.fra_tid = h.del_tid
left join rettslig_grunnlag g on g.id = coalesce(d.grunnlag_id, d.forrige_id)
cross join lateral (select case when d.grunnlag_id is not null then g.hjemmel end as hjemmel) n
cross join lateral (select case vernform(n.hjemmel) when 'TO' then h.av_to when 'TPH' then h.av_tph end as av) a
left join bortfall b on b.nr = case when a.av[1] > extract(epoch from h.tid) then a.av[2]::bigint end
