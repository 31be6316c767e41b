-- Each score with the last day that it holds: its own end, or the day before the next score for
-- the variable. Of two on one day the higher id stands, and the other ends before it starts.
create view funksjonsperiode as
select f.*,
  least(f.til_dato, lead(f.dato) over (partition by f.pasient_id, f.variabel order by f.dato, f.id) - 1)
    as siste_dag
from funksjon f;

-- Person facts hold in the same way, until the next registration.
create view personopplysningsperiode as
select o.*,
  least(o.til_dato, lead(o.fra_dato) over (partition by o.pasient_id order by o.fra_dato, o.id) - 1)
    as siste_dag
from personopplysning o;
