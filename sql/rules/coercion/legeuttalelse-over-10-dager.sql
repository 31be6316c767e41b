/*
title: Den uavhengige legens uttalelse er eldre enn ti dager
severity: lovkontroll
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 10}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 12}
message: >-
  Den uavhengige legen undersøkte pasienten {ekstern_undersokelse_dato}, {dager} dager før vedtaket.
  Forelå det en uttalelse fra de siste 10 dagene?
action: Finn fram legeuttalelsen, og rett datoen hvis den er feil.
*/
-- TPH that follows compulsory observation rests on the statement given before the observation.
select id as rad_id, vedtakstid::date as dato, ekstern_undersokelse_dato,
  vedtakstid::date - ekstern_undersokelse_dato as dager,
  vedtakstid::date - ekstern_undersokelse_dato > 10 as funn
from vedtaksforlop v
where vedtakstype in ('O11', 'O12', 'P11', 'P12') and ekstern_undersokelse_dato is not null
  and not exists (
    select from grunnlag g
    where g.pasient_id = v.pasient_id and g.vernform = 'TO' and v.familie = 'P' and g.fra_tid < v.vedtakstid
      and coalesce(g.til_tid >= v.vedtakstid - interval '1 hour', true))
