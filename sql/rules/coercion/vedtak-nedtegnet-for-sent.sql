/*
title: Vedtak nedtegnet lenge etter at det ble satt i verk
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven §§ 3-3 a, 4-4 a til 4-8, 4A-4, 4A-6 og 4A-6 a
message: >-
  Tiltaket ({tiltak}) startet {start}, men vedtaket ble nedtegnet først {nedtegnet}. Det skal skje
  uten opphold. Hva var grunnen?
action: >-
  Kontroller tidspunktene i journalen. Er de riktige, må faglig ansvarlig redegjøre for
  forsinkelsen.
settings:
  timer: {key: coercion.writing-hours, default: 12}
*/
-- Compulsory care may be decided up to 24 hours after it began. Skjerming has a rule of its own.
select id as rad_id, start::date as brudd_fra, vedtatt_tid::date as brudd_til, i_ord('9275', vedtakstype) as tiltak,
  start, vedtatt_tid as nedtegnet, lovsted(vedtakstype) as kildehenvisning,
  timer_mellom(start, vedtatt_tid) > greatest(:timer, case when familie in ('O', 'P') then 24 end) as funn
from vedtaksforlop, least(iverksatt_tid, forste_gjennomforing_tid, opphort_tid) start
where (familie in ('T', 'B', 'V') and vedtakstype <> 'V45' or vedtakstype in ('XECT', 'O11', 'O12', 'P11', 'P12'))
  and start is not null and vedtatt_tid is not null
