/*
title: Mekaniske tvangsmidler i mer enn åtte timer før juni 2026
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 26}
message: >-
  Mekaniske tvangsmidler ble brukt i {varighet}, fra {start_tid} til {slutt_tid}. Fikk pasienten
  friere forpleining etter 8 timer, eller er grunnen til at det ikke gikk, skrevet ned?
action: Finn fram journalnotatet om friere forpleining.
*/
select id as rad_id, start_tid::date as brudd_fra, slutt_tid::date as brudd_til,
  start_tid::date as dato, start_tid, slutt_tid, vis_timer(timer) as varighet,
  timer > 8 as funn
from vedtaksforlop
where vedtakstype in ('T11', 'T12') and timer is not null
