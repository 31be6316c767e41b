/*
title: Nytt vedtak om ECT kort tid etter det forrige
severity: lovkontroll
table: vedtak
source:
  - {from: 2026-06-01, cite: psykisk helsevernloven § 4-4 b}
message: >-
  Vedtaket om ECT kom {dager} dager etter det forrige. Det kan ikke gjøres nytt vedtak i samme
  behandlingsserie. Er dette en ny serie?
action: Be faglig ansvarlig redegjøre for behandlingsserien.
*/
-- The law does not say when a series ends; six weeks is our choice.
select rad_id, dato, dager, dager <= 42 as funn
from (
  select id as rad_id, vedtakstid::date as dato,
    vedtakstid::date - lag(vedtakstid::date) over (partition by pasient_id order by vedtakstid, id) as dager
  from vedtaksforlop
  where vedtakstype = 'XECT' and vedtakstid is not null
) v
