/*
title: Mekaniske tvangsmidler i mer enn åtte timer
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 28}
message: >-
  Mekaniske tvangsmidler ble brukt i {varighet}, fra {start_tid} til {slutt_tid}. Ett vedtak kan
  gjelde i inntil 8 timer. Ble det gjort nytt vedtak?
action: >-
  Kontroller tidspunktene i journalen. Er de riktige, må faglig ansvarlig redegjøre for varigheten.
*/
select id as rad_id, start_tid::date as brudd_fra, slutt_tid::date as brudd_til,
  start_tid::date as dato, start_tid, slutt_tid, vis_timer(timer) as varighet,
  timer > 8 as funn
from vedtaksforlop
where vedtakstype in ('T11', 'T12') and timer is not null
