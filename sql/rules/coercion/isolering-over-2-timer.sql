/*
title: Isolering i mer enn to timer
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 26}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 27}
message: >-
  Isoleringen varte i {varighet}, fra {start_tid} til {slutt_tid}. Grensen er 2 timer. Hva var
  grunnen til at den fortsatte?
action: >-
  Kontroller tidspunktene i journalen. Er de riktige, må faglig ansvarlig redegjøre for varigheten.
*/
select id as rad_id, start_tid::date as brudd_fra, slutt_tid::date as brudd_til,
  start_tid::date as dato, start_tid, slutt_tid, vis_timer(timer) as varighet,
  timer > 2 as funn
from vedtaksforlop
where vedtakstype = 'T21' and timer is not null
