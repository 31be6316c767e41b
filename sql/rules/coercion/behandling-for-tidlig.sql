/*
title: Behandling startet før 48 timer
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 21}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 23}
message: >-
  Pasienten ble informert {informert_tid}, og behandlingen startet {oppstart}, før det var gått 48
  timer. Var det grunnlag for å starte straks?
action: >-
  Kontroller tidspunktene. Et unntak fra fristen skal begrunnes i vedtaket og registreres som at
  behandlingen ikke kan vente (PIIU).
*/
select id as rad_id, oppstart::date as brudd_fra,
  oppstart::date as dato, informert_tid, oppstart,
  oppstart < informert_tid + interval '48 hours' as funn
from vedtaksforlop, lateral (select coalesce(forste_gjennomforing_tid, iverksatt_tid) as oppstart) o
where oppstartsforutsetning = 'PI48' and informert_tid is not null and oppstart is not null
