/*
title: Tvangsmiddel uten opphør etter at tidsgrensen er nådd
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 26}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 §§ 27 og 28}
message: >-
  Tvangsmiddelet ({tiltak}) startet {start_tid} og står uten opphør etter mer enn {grense} timer. Er
  det fortsatt i bruk?
action: Spør posten straks. Registrer opphøret hvis bruken er avsluttet.
*/
select id as rad_id, start_tid::date as brudd_fra, :now::date as brudd_til,
  start_tid::date as dato, i_ord('9275', vedtakstype) as tiltak, start_tid, timegrense(vedtakstype) as grense,
  uten_slutt and timer_mellom(start_tid, :now) > timegrense(vedtakstype) as funn
from vedtaksforlop
where vedtakstype in ('T11', 'T12', 'T21') and start_tid is not null
