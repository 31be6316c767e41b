/*
title: Nytt vedtak om ECT kort tid etter det forrige
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {from: 2026-06-01, cite: psykisk helsevernloven § 4-4 b}
message: >-
  Vedtaket om ECT kom {dager} dager etter det forrige. Det kan ikke gjøres nytt vedtak i samme
  behandlingsserie. Er dette en ny serie?
action: Be faglig ansvarlig redegjøre for behandlingsserien.
settings:
  serie: {key: coercion.ect-series-days, default: 42}
*/
-- The law does not say when a series ends.
select rad_id, dato as brudd_fra,
  dato, dager, dager <= :serie as funn
from (
  select id as rad_id, vedtakstid::date as dato,
    vedtakstid::date - lag(vedtakstid::date) over (partition by pasient_id order by vedtakstid, id) as dager
  from vedtaksforlop
  where vedtakstype = 'XECT' and vedtakstid is not null
) v
