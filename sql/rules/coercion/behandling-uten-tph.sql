/*
title: Behandling uten samtykke utenfor tvungent psykisk helsevern
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven § 4-4; HIS 80702 I6.226
message: >-
  Vedtaket ({vedtakstype}) har rettslig grunnlag {hjemmel} ({tekst}). Behandling uten samtykke
  krever tvungent psykisk helsevern. Var pasienten under slikt vern?
action: >-
  Kontroller det rettslige grunnlaget. Er det riktig, må faglig ansvarlig redegjøre for
  behandlingen.
*/
select id as rad_id, vedtakstype, hjemmel, kodetekst('9300', hjemmel) as tekst,
  coalesce(vernform, '') not in ('TPH', 'DOM') as funn
from vedtak_med_grunnlag
where familie = 'B' and hjemmel is not null
