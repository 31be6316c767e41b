-- How much each source has delivered for each unit and month, from which reports tell how far the
-- data reaches. A row belongs to the month in which it began.
--   siste_start   the last day on which one began
--   siste         the last day on which anything happened to one; what is only planned is left out
--   forste_slutt  the first day on which one ended
-- By group of: aktivitet
select gruppe, tabell, kilde, enhet_id, maned, sum(antall)::bigint as antall, min(forste) as forste,
  max(siste_start) as siste_start, max(siste) as siste, min(forste_slutt) as forste_slutt
from derived.aktivitet
group by 1, 2, 3, 4, 5
