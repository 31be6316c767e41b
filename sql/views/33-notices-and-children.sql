-- Each decision with when the patient and the commission were told of it. The two flags say what its
-- unit records for that kind of decision in that month: any notice to the commission, and notice to
-- at least half of the patients.
create view underrettet_vedtak as
select v.id, v.vedtakstype, v.oppstartsforutsetning, t.tid, t.informert_tid, u.meldt_tid,
  count(u.meldt_tid) over likedan > 0 as meldt_i_maaneden,
  2 * count(t.informert_tid) over likedan >= count(*) over likedan as vanlig_a_informere
from vedtak v
left join (
  select vedtak_id, min(gitt_tid) filter (where mottaker = 'PAS') as informert_tid,
    min(gitt_tid) filter (where mottaker = 'KON') as meldt_tid
  from underretning
  group by vedtak_id
) u on u.vedtak_id = v.id
cross join lateral (
  select coalesce(v.vedtatt_tid, v.iverksatt_tid) as tid, coalesce(v.pasient_informert_tid, u.informert_tid) as informert_tid
) t
where lovsted(v.vedtakstype) is not null and t.tid is not null
window likedan as (
  partition by v.enhet_id, maaned_av(t.tid), case when v.vedtakstype ~ '^[OP]1' then 'vern' else left(v.vedtakstype, 1) end);

-- Stays on another's consent, for the days on which the child was 12 to 15. With only a year of birth,
-- those are the days on which it can have been. `motstand_tid` is the first sign that the child
-- disagreed: skjerming against its will, a restraint, or a complaint of its own.
create view barneopphold as
with motstand as (
  select grunnlag_id, min(start_tid) as tid
  from vedtak_med_grunnlag v
  where hjemmel in ('LP1.2', 'LP2.1') and (familie = 'T' or vedtakstype = 'S01'
    or id in (select vedtak_id from klage where framsatt_av = 'PAS'))
  group by grunnlag_id
)
select g.id, g.fra_tid, t.fra_dato, t.til_dato, g.barnets_syn, g.forelagt_kommisjonen_dato, m.tid as motstand_tid,
  vis_alder(p.fodselsdato, extract(year from p.fodt_senest)::integer, t.fra_dato) as alder
from grunnlag g
join person p on p.id = g.pasient_id and p.fodt_senest is not null
left join motstand m on m.grunnlag_id = g.id
cross join lateral (
  select greatest(g.fra_tid::date, (p.fodt_tidligst + interval '12 years')::date) as fra_dato,
    least(g.til_tid::date, naa()::date, (p.fodt_senest + interval '16 years')::date - 1) as til_dato
) t
where g.hjemmel in ('LP1.2', 'LP2.1') and not g.sidestilt and t.fra_dato <= t.til_dato
  and (g.dognopphold = 'MD' or g.dognopphold is null and (g.barnets_syn is not null or m.tid is not null));
