/*
title: Vedtak om tvungent vern mer enn 24 timer etter ankomst
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven § 3-3 a
message: >-
  Pasienten kom {ankomst_tid}, og vedtaket ({tiltak}) ble gjort {vedtakstid}. Fristen er 24 timer.
  Hva var grunnlaget for oppholdet i mellomtiden?
action: >-
  Kontroller tidspunktene i journalen. Er de riktige, må faglig ansvarlig redegjøre for
  forsinkelsen.
*/
-- The limit runs from arrival, so it does not fit a change from voluntary care or from observation.
select id as rad_id, (ankomst_tid + interval '24 hours')::date as brudd_fra, vedtakstid::date as brudd_til,
  i_ord('9275', vedtakstype) as tiltak, ankomst_tid, vedtakstid,
  vedtakstid > ankomst_tid + interval '24 hours' as funn
from vedtaksforlop v
where vedtakstype in ('O11', 'O12', 'O51', 'O52', 'P11', 'P12', 'P52') and not konvertering
  and ankomst_tid is not null and vedtakstid is not null
  and not (familie = 'P' and etter_observasjon(pasient_id, vedtakstid))
