/*
title: Vedtak som følger tett på hverandre og gir langvarig bruk
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 30}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 5 tredje ledd}
message: >-
  Dette er vedtak nr. {nr} på rad ({tiltak}) siden {rekke_fra_tid}, til sammen {varighet}. Vi regner
  mer enn {grense} timer som langvarig bruk. Er kommisjonen informert om den?
action: Be faglig ansvarlig redegjøre for den samlede bruken.
settings:
  timer: {key: coercion.unbroken-restraint-hours, default: 8}
  isolering: {key: coercion.unbroken-isolation-hours, default: 2}
  pause: {key: coercion.restraint-break-minutes, default: 30}
*/
select id as rad_id, start_tid::date as dato, start_tid::date as brudd_fra, slutt_tid::date as brudd_til,
  i_ord('9275', vedtakstype) as tiltak, nr, rekke_fra_tid, vis_timer(sum_timer) as varighet, grense,
  nr > 1 and sum_timer > grense as funn
from tvangsrekker(:pause * interval '1 minute', interval '0'),
  lateral (select case vedtakstype when 'T21' then :isolering else :timer end as grense) g
where familie = 'T'
