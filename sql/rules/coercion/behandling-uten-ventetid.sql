/*
title: Behandling startet før 48 timer, uten at noe unntak er registrert
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 21}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 23}
message: >-
  {hva} {melding_tid}, og behandlingen startet {oppstart}, før det var gått 48 timer. Ville
  pasienten fått vesentlig helseskade av å vente?
action: >-
  Registrer når pasienten fikk melding. Et unntak skal begrunnes i vedtaket og registreres som at
  behandlingen ikke kan vente (PIIU).
*/
-- The cases that `behandling-for-tidlig` cannot judge. The patient cannot have been told before the decision.
select id as rad_id, oppstart::date as dato, oppstart::date as brudd_fra, oppstart, melding_tid,
  case when informert_tid is null then 'Vedtaket ble gjort' else 'Pasienten ble informert' end as hva,
  oppstart < melding_tid + interval '48 hours' and unntak_tekst is null as funn
from vedtaksforlop, coalesce(forste_gjennomforing_tid, iverksatt_tid) oppstart,
  coalesce(informert_tid, vedtatt_tid) melding_tid
where familie = 'B' and oppstart <= :now and melding_tid is not null and case
  when oppstartsforutsetning is null then informert_tid is not null or gjennomforinger > 0
  when oppstartsforutsetning = 'PI48' then informert_tid is null
  else oppstartsforutsetning = 'PKUT'
end
