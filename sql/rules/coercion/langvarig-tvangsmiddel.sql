/*
title: Vedtak som følger tett på hverandre og gir langvarig bruk
severity: lovkontroll
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 §§ 26 og 30}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 §§ 5 og 27-28}
message: >-
  Dette er vedtak nr. {nr} på rad ({vedtakstype}) siden {rekke_fra_tid}, til sammen {varighet}. Ett
  vedtak har en grense på {grense} timer. Er kommisjonen informert om langvarig bruk?
action: Be faglig ansvarlig redegjøre for den samlede bruken.
*/
select id as rad_id, start_tid::date as dato, vedtakstype, nr, rekke_fra_tid,
  vis_timer(sum_timer) as varighet, timegrense(vedtakstype) as grense,
  nr > 1 and sum_timer > timegrense(vedtakstype) as funn
from tvangsrekke
where familie = 'T'
