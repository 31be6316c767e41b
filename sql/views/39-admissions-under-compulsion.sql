-- Each admission with the legal bases in force from its start to 24 hours after, the time that a
-- specialist has to decide on compulsory care. They count whichever unit recorded them.
create view innleggelse_med_grunnlag as
select i.id, i.pasient_id, i.enhet_id, i.inn_tid, bool_or(i.sperret) as sperret,
  count(g.id) > 0 as har_grunnlag, coalesce(bool_or(g.vernform in ('TO', 'TPH')), false) as tvang
from innleggelse i
left join full_access.grunnlag g on g.pasient_id = i.pasient_id
  and (not g.sperret or ser_sperret())
  and coalesce(g.til_tid > greatest(i.inn_tid, g.fra_tid), true)
  and g.fra_tid <= i.inn_tid + interval '24 hours'
  and (g.fra_tid <= i.inn_tid or coalesce(g.fra_tid < i.innleggelse_ut_tid, true))
group by i.id, i.pasient_id, i.enhet_id, i.inn_tid;
