-- The services that follow, or are followed by, one of the same person and type without a day between.
--   erstattet    another starts on its last day, which is then the other's alone
--   fortsetter   another takes over on its last day or the next
--   viderefort   it is the one that takes over
-- By patient: pasient_id
with tjenester as materialized (
  select id, pasient_id, tjenestetype, start_dato, coalesce(slutt_dato, 'infinity') as slutt_dato
  from tjeneste
  where start_dato <= coalesce(slutt_dato, 'infinity')
), bytte as (
  select t.pasient_id, t.tjenestetype, t.slutt_dato, n.start_dato, min(t.start_dato) as forste_start,
    max(n.slutt_dato) as siste_slutt
  from (select pasient_id, tjenestetype, slutt_dato, min(start_dato) as start_dato from tjenester group by 1, 2, 3) t
  cross join (values (0), (1)) d (dager)
  join (select pasient_id, tjenestetype, start_dato, max(slutt_dato) as slutt_dato from tjenester group by 1, 2, 3) n
    on (n.pasient_id, n.tjenestetype, n.start_dato) = (t.pasient_id, t.tjenestetype, t.slutt_dato + d.dager)
  group by 1, 2, 3, 4
)
select id, pasient_id, bool_or(erstattet) as erstattet, bool_or(fortsetter) as fortsetter, bool_or(not fortsetter) as viderefort
from (
  select t.id, pasient_id, b.start_dato = t.slutt_dato as erstattet, true as fortsetter
  from tjenester t
  join bytte b using (pasient_id, tjenestetype, slutt_dato)
  where t.start_dato < b.start_dato or t.slutt_dato < b.siste_slutt
  union all
  select t.id, pasient_id, false, false
  from tjenester t
  join bytte b using (pasient_id, tjenestetype, start_dato)
  where b.forste_start < t.start_dato or b.slutt_dato < t.slutt_dato
) t
group by id, pasient_id
