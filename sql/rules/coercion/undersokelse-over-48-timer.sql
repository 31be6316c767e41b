/*
title: Vedtak om legemidler uten fersk undersøkelse
severity: lovkontroll
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 20}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 22}
message: >-
  Siste undersøkelse var {legeundersokelse_dato}, og vedtaket om legemidler kom {dato}. Undersøkte
  faglig ansvarlig pasienten de siste 48 timene?
action: Registrer datoen for den siste undersøkelsen.
*/
-- Only the examination's date is recorded, so only three days or more is surely too long.
select id as rad_id, vedtakstid::date as dato, legeundersokelse_dato,
  vedtakstid::date - legeundersokelse_dato > 2 as funn
from vedtaksforlop
where vedtakstype = 'B21' and legeundersokelse_dato is not null
