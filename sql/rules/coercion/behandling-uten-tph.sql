/*
title: Behandling uten samtykke utenfor tvungent psykisk helsevern
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven § 4-4; HIS 80702 I6.226
message: >-
  Vedtaket ({tiltak}) har det rettslige grunnlaget «{grunnlag}». Behandling uten samtykke krever
  tvungent psykisk helsevern. Var pasienten under slikt vern?
action: >-
  Kontroller det rettslige grunnlaget. Er det riktig, må faglig ansvarlig redegjøre for
  behandlingen.
*/
select id as rad_id, least(start_tid, vedtakstid)::date as brudd_fra, start_tid::date as brudd_til,
  i_ord('9275', vedtakstype) as tiltak, i_ord('9300', hjemmel) as grunnlag,
  coalesce(vernform, '') not in ('TPH', 'DOM') as funn
from vedtak_med_grunnlag
where familie = 'B' and hjemmel is not null
