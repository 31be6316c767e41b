-- Each score with the last day that it holds: its own end, or the day before the next score for
-- the variable. Of two on one day the higher id stands, and the other ends before it starts.
-- By patient: pasient_id
select f.id, f.pasient_id, f.variabel, f.verdi, f.dato, f.til_dato, f.sperret,
  least(f.til_dato, lead(f.dato) over (partition by f.pasient_id, f.variabel order by f.dato, f.id) - 1)
    as siste_dag
from funksjon f
