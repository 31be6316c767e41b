-- The nights of each municipal stay around the clock. A person has one a night, on the stay begun
-- last, and none after death. When the next stay starts the day after, the night between is the earlier's.
-- A stay that recurs by a plan has no nights, since its days are not delivered.
-- By patient: pasient_id
with hele as materialized (
  select t.id, t.pasient_id, t.start_dato, t.slutt_dato, p.dodsdato,
    row_number() over (partition by t.pasient_id order by t.start_dato, t.slutt_dato, t.id) as nr
  from tjeneste t
  left join derived.person p on p.id = t.pasient_id
  where t.tjenestetype in ('8', '18', '19', '20', '21', '25') and t.rullerende is distinct from '1'
    and t.start_dato <= coalesce(t.slutt_dato, 'infinity') and rimelig(t.urimelige_datoer, 'start_dato', 'slutt_dato')
), netter as (
  select h.pasient_id, array_agg(h.start_dato order by h.nr) as fra,
    array_agg(least(coalesce(n.start_dato, h.slutt_dato, 'infinity'), h.dodsdato) order by h.nr) as til
  from hele h
  left join (select distinct pasient_id, start_dato from hele) n
    on n.pasient_id = h.pasient_id and n.start_dato = h.slutt_dato + 1
  group by h.pasient_id
)
select h.id, h.pasient_id, range_agg(f.tildelt) as netter
from netter n
cross join fordel_netter(n.fra, n.til) f
join hele h on h.pasient_id = n.pasient_id and h.nr = f.nr
group by h.id, h.pasient_id
