/*
title: Skjerming i mer enn to uker til sammen
severity: lovkontroll
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 30}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 5}
message: >-
  Pasienten har vært skjermet i {dager} døgn siden {rekke_fra_tid}, etter {nr} vedtak på rad. Er
  kommisjonen informert om langvarig skjerming?
action: Be faglig ansvarlig redegjøre for den samlede skjermingen.
*/
select id as rad_id, start_tid::date as dato, nr, rekke_fra_tid, sum_timer / 24 as dager,
  sum_timer > 14 * 24 as funn
from tvangsrekke
where familie = 'S'
