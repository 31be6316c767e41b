/*
title: Fastholding i rusinstitusjon som ikke var kortvarig
severity: lovkontroll
gravity: 1
table: rusvedtak
source: forskrift om rettigheter og tvang i rusinstitusjon § 10
message: >-
  Pasienten ble holdt fast i {varighet} i løpet av ett døgn, fram til {til_tid}. Vi spør ved mer enn
  {minutter} minutter. Var fastholdingen kortvarig?
action: Kontroller tidspunktene, og be institusjonens leder redegjøre.
settings:
  minutter: {key: coercion.holding-minutes-in-1-day, default: 60}
examines: select from rusvedtak where type = 'HOLDING'
*/
select *, vis_timer(timer) as varighet, :minutter as minutter
from langvarig_bruk('{HOLDING}', '{24}', array[round(:minutter / 60.0, 6)], true)
