/*
title: Den uavhengige legens uttalelse er eldre enn ti dager
severity: lovkontroll
gravity: 2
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
select id as rad_id, vedtakstid::date as brudd_fra,
  vedtakstid::date as dato, ekstern_undersokelse_dato,
  vedtakstid::date - ekstern_undersokelse_dato as dager,
  vedtakstid::date - ekstern_undersokelse_dato > 10 as funn
from vedtaksforlop v
where vedtakstype in ('O11', 'O12', 'P11', 'P12') and ekstern_undersokelse_dato is not null
  and not (familie = 'P' and etter_observasjon(pasient_id, vedtakstid))
