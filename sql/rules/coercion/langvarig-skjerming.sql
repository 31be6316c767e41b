/*
title: Skjerming som varer lenge til sammen
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 30}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 5}
message: >-
  Pasienten har vært skjermet i {dager} døgn siden {rekke_fra_tid}, etter {nr} vedtak. Er
  kommisjonen informert om langvarig skjerming?
action: Be faglig ansvarlig redegjøre for den samlede skjermingen.
settings:
  dogn: {key: coercion.unbroken-shielding-days, default: 14}
  pause: {key: coercion.shielding-break-hours, default: 24}
*/
select id as rad_id, start_tid::date as dato, nr, rekke_fra_tid, sum_timer / 24 as dager,
  greatest(start_tid, slutt_tid - (sum_timer - :dogn * 24) * interval '1 hour')::date as brudd_fra,
  slutt_tid::date as brudd_til, sum_timer > :dogn * 24 as funn
from tvangsrekker(interval '0', :pause * interval '1 hour')
where familie = 'S'
