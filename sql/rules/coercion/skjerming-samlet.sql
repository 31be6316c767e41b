/*
title: Mange døgn med skjerming, med pauser imellom
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 30}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 5 tredje ledd}
message: >-
  Pasienten var skjermet i {dager} av 30 døgn, fram til {til_tid}. Vi regner mer enn {dogn} døgn som
  langvarig skjerming. Er kommisjonen informert om den?
action: Be faglig ansvarlig redegjøre for den samlede skjermingen.
settings:
  samlet: {key: coercion.shielding-days-in-30-days, default: 21}
  dogn: {key: coercion.unbroken-shielding-days, default: 14}
  pause: {key: coercion.shielding-break-hours, default: 24}
examines: select from vedtak where vedtakstype like 'S%'
*/
-- `langvarig-skjerming` has those that went on without a break.
select *, brudd_fra as dato, timer / 24 as dager, :samlet as dogn
from langvarig_bruk('{S01,S11,S21}', '{720}', array[:samlet * 24], false) b
where not exists (
  select from tvangsrekker(interval '0', :pause * interval '1 hour') r
  where r.id = b.rad_id and r.sum_timer > :dogn * 24)
