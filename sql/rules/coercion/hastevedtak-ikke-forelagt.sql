/*
title: Hastevedtak som er forelagt faglig ansvarlig sent, eller ikke i det hele tatt
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 25}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 27}
message: >-
  Hastevedtaket ({tiltak}) fra {tid} {hva}. Det skal skje så snart som mulig. Tok faglig ansvarlig
  stilling til det i tide?
action: Registrer når faglig ansvarlig ble orientert, og standpunktet.
settings:
  timer: {key: coercion.urgent-notice-hours, default: 12}
  minutter: {key: coercion.grace-minutes, default: 60}
*/
-- A recorded follow-up shows that the decision was put forward, though not when.
select id as rad_id, coalesce(tid, :now)::date as dato, tid::date as brudd_fra,
  coalesce(ansvarlig_informert_tid, frist)::date as brudd_til, i_ord('9275', vedtakstype) as tiltak, tid,
  case when ansvarlig_informert_tid is null then 'har ikke noe tidspunkt for når faglig ansvarlig ble orientert'
    else 'ble forelagt faglig ansvarlig først ' || vis(ansvarlig_informert_tid) end as hva,
  coalesce(
    ansvarlig_informert_tid > frist,
    not opprettholdt and hastevedtak_oppfolging is null and ansvarlig_informert_tid is null
      and coalesce(:now > tid + :minutter * interval '1 minute', true)) as funn
from vedtak,
  least(iverksatt_tid, hastevedtak_tid, vedtatt_tid) tid,
  lateral (select tid + :timer * interval '1 hour' as frist) f
where hastevedtak and vedtakstype like 'T%'
