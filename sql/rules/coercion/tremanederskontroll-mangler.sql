/*
title: Tremånederskontroll er ikke registrert
severity: lovkontroll
table: rettslig_grunnlag
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 58}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 44}
message: >-
  Vernet fra {fra_dato} hadde vart i tre måneder {dato}, uten klage. Har kontrollkommisjonen vurdert
  det?
action: Sett saken på neste møte, eller registrer kontrollen.
*/
-- A site that delivers no reviews at all has no data for this rule.
select grunnlag_id as rad_id, fra_dato, frist as dato, utfort_dato is null and not bortfalt as funn
from vernfrister(:now::date - 1)
where type = 'tremaneder' and exists (select from vernkontroll where type = 'tremaneder')
