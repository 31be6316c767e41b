/*
title: Gjentatt isolering samme døgn
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4-8 andre ledd bokstav b
message: >-
  Pasienten var isolert i {varighet} i løpet av ett døgn, fram til {til_tid}. Vi spør ved mer enn
  {grense} timer. Var isoleringen kortvarig?
action: Be faglig ansvarlig redegjøre for den samlede bruken.
settings:
  timer: {key: coercion.isolation-hours-in-1-day, default: 4}
examines: select from vedtak where vedtakstype = 'T21'
*/
select *, vis_timer(timer) as varighet from langvarig_bruk('{T21}', '{24}', array[:timer], false)
