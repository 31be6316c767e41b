/*
title: Mange timer i tvangsmidler på kort tid
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 30}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 5 tredje ledd}
message: >-
  Pasienten var i tvangsmidler i {varighet} i løpet av {dogn} døgn, fram til {til_tid}. Vi regner
  mer enn {grense} timer som langvarig bruk. Er kommisjonen informert om den?
action: Be faglig ansvarlig redegjøre for den samlede bruken.
settings:
  ett: {key: coercion.restraint-hours-in-1-day, default: 12}
  tre: {key: coercion.restraint-hours-in-3-days, default: 24}
  fjorten: {key: coercion.restraint-hours-in-14-days, default: 48}
examines: select from vedtak where vedtakstype like 'T%'
*/
select *, brudd_fra as dato, vis_timer(timer) as varighet, vindu / 24 as dogn
from langvarig_bruk('{T11,T12,T21,T41}', '{24,72,336}', array[:ett, :tre, :fjorten], false)
