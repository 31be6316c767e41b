-- Each ward stay, cut where its unit's place in the organisation changes.
--   inn_dato               the stay's first day
--   fra_dato, til_dato     the piece's first and last day; none after death, and infinity while open
--   natt_til               where the stay's nights end. A midnight between two stays of one admission is the earlier's
--   egne_netter            where stays overlap, the nights that are this one's; else null
--   plassert_fra, plassert_til   the days on which the unit had this place
-- By patient: pasient_id
with flytting as (
  select pasient_id, forrige_ut_tid, max(inn_tid::date) as dato
  from derived.opphold
  where not forste and inn_tid::date > forrige_ut_tid::date
  group by 1, 2
), hele as materialized (
  select o.id, o.pasient_id, o.enhet_id, o.sperret, o.forste, o.inn_tid, o.ut_tid, o.fagomrade, o.permisjonsdogn,
    o.henvisning_id is not null as har_henvisning, d.inn_dato,
    greatest(d.inn_dato, least(d.ut_dato, o.dodsdato)) as siste_dag, n.natt_til,
    d.inn_dato < max(n.natt_til) over (
      partition by o.pasient_id order by o.inn_tid, o.ut_tid, o.id
      rows between unbounded preceding and 1 preceding) as overlapper
  from derived.opphold o
  left join flytting f on f.pasient_id = o.pasient_id and f.forrige_ut_tid = o.ut_tid
  cross join lateral (
    select o.inn_tid::date, case when o.sikre_tider then coalesce(o.ut_tid::date, 'infinity') else o.inn_tid::date end
  ) d (inn_dato, ut_dato)
  cross join lateral (select greatest(d.inn_dato, least(coalesce(f.dato, d.ut_dato), o.dodsdato))) n (natt_til)
), overlappende as (
  select *, row_number() over (partition by pasient_id order by inn_tid, ut_tid, id) as nr
  from hele
  where pasient_id in (select pasient_id from hele where overlapper)
), fordelt as (
  select p.pasient_id, f.nr, range_agg(f.tildelt) as netter
  from (
    select pasient_id, array_agg(inn_dato order by nr) as fra, array_agg(natt_til order by nr) as til
    from overlappende
    group by pasient_id
  ) p, fordel_netter(p.fra, p.til) f
  group by 1, 2
), egne as (
  select o.id, coalesce(f.netter, '{}') as netter from overlappende o left join fordelt f using (pasient_id, nr)
)
select h.id, h.pasient_id, h.enhet_id, h.sperret, h.forste, h.inn_tid, h.ut_tid, h.fagomrade, h.permisjonsdogn,
  h.har_henvisning, h.inn_dato, greatest(h.inn_dato, e.fra_dato) as fra_dato, least(h.siste_dag, e.til_dato) as til_dato,
  h.natt_til, egne.netter as egne_netter, e.sektor,
  coalesce(e.fra_dato, '-infinity') as plassert_fra, coalesce(e.til_dato, 'infinity') as plassert_til
from hele h
left join egne using (id)
left join derived.enhet_periode e on e.id = h.enhet_id and e.fra_dato <= h.siste_dag and h.inn_dato <= e.til_dato
