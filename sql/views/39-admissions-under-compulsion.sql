-- Each admission with the legal bases in force from its start to 24 hours after, the time that a
-- specialist has to decide on compulsory care. They count whichever unit recorded them. LP3.3 is a
-- voluntary admission, also while the care without døgnopphold that it lies within stays recorded.
create view innleggelse_med_grunnlag as
select id, pasient_id, enhet_id, inn_tid, sperret, har_grunnlag,
  med_dognopphold or uten_dognopphold and not frivillig as tvang,
  frivillig and not med_dognopphold as frivillig_under_tph, fagomrade, inn_tid::date as enhet_dato
from (
  select i.id, i.pasient_id, i.enhet_id, i.inn_tid, i.fagomrade, bool_or(i.sperret) as sperret,
    count(g.id) > 0 as har_grunnlag,
    count(*) filter (where g.vernform in ('TO', 'TPH') and g.hjemmel not in ('LP3.1a', 'LP3.2a', 'LP3.3')) > 0
      as med_dognopphold,
    count(*) filter (where g.hjemmel in ('LP3.1a', 'LP3.2a')) > 0 as uten_dognopphold,
    count(*) filter (where g.hjemmel = 'LP3.3') > 0 as frivillig
  from innleggelse i
  left join full_access.grunnlag g on g.pasient_id = i.pasient_id
    and (not g.sperret or ser_sperret()) and g.fra_tid <= (select naa())
    and coalesce(g.til_tid > greatest(i.inn_tid, g.fra_tid), true)
    and g.fra_tid <= i.inn_tid + interval '24 hours'
    and (g.fra_tid <= i.inn_tid or coalesce(g.fra_tid < i.innleggelse_ut_tid, true))
  group by i.id, i.pasient_id, i.enhet_id, i.inn_tid, i.fagomrade
) i;
