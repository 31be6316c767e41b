/*
title: Vedtak om legemidler eller ECT gjort av andre enn lege
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 §§ 5 og 27}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 §§ 4 og 27}
message: >-
  Vedtaket ({tiltak}) er gjort av en som står oppført som {oppfort_som}. Ble det gjort av en lege?
action: Rett hvem som gjorde vedtaket, eller stillingen og kompetansen.
*/
select vedtak_id as rad_id, dato, dato as brudd_fra, i_ord('9275', vedtakstype) as tiltak, oppfort_som,
  mangler = 'lege' as funn
from vedtakskompetanse
where vedtakstype in ('B21', 'T31', 'XECT') and kompetent is not null
