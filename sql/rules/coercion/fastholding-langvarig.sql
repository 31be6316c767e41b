/*
title: Fastholding som ikke var kortvarig
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven § 4-8 andre ledd bokstav d
message: >-
  Pasienten ble holdt fast i {varighet} i løpet av ett døgn, fram til {til_tid}. Vi spør ved mer enn
  {minutter} minutter. Var fastholdingen kortvarig?
action: >-
  Kontroller tidspunktene i journalen. Er de riktige, må faglig ansvarlig redegjøre for bruken.
settings:
  minutter: {key: coercion.holding-minutes-in-1-day, default: 60}
examines: select from vedtak where vedtakstype = 'T41'
*/
select *, vis_timer(timer) as varighet, :minutter as minutter
from langvarig_bruk('{T41}', '{24}', array[round(:minutter / 60.0, 6)], true)
