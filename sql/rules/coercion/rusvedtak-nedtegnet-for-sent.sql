/*
title: Vedtak i rusinstitusjon som er nedtegnet sent, eller er et utkast
severity: lovkontroll
gravity: 2
table: rusvedtak
source: forskrift om rettigheter og tvang i rusinstitusjon § 12
message: >-
  Tiltaket ({tiltak}) ble satt i verk {iverksatt_tid}, men {hva}. Det skal nedtegnes uten opphold.
  Hva var grunnen?
action: Kontroller tidspunktene, og be institusjonens leder redegjøre.
settings:
  timer: {key: coercion.writing-hours, default: 12}
*/
select id as rad_id, iverksatt_tid::date as brudd_fra,
  greatest(vedtatt_tid, case when utkast then opphort_tid end)::date as brudd_til,
  i_ord('rustvang', type) as tiltak, iverksatt_tid,
  case when utkast then 'vedtaket er fortsatt et utkast'
    else 'vedtaket ble nedtegnet først ' || vis(vedtatt_tid) end as hva,
  utkast or timer_mellom(iverksatt_tid, vedtatt_tid) > :timer as funn
from alle_rusvedtak
where iverksatt_tid <= :now and not fjernet
