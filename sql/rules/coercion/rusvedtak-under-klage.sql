/*
title: Postkontroll eller tilintetgjøring før klagen var avgjort
severity: lovkontroll
gravity: 2
table: rusvedtak
source: forskrift om rettigheter og tvang i rusinstitusjon § 13
message: >-
  Vedtaket ({tiltak}) ble satt i verk {iverksatt_tid}, mens en klage var til behandling. Hvorfor ble
  det ikke ventet?
action: Kontroller tidspunktene, og be institusjonens leder redegjøre.
*/
select id as rad_id, iverksatt_tid::date as brudd_fra,
  i_ord('rustvang', type) as tiltak, iverksatt_tid,
  exists (
    select from rusklage k
    where k.rusvedtak_id = v.id and k.framsatt_tid < v.iverksatt_tid
      and (k.klagestatus in ('KIB', 'KLU') or v.iverksatt_tid::date < k.avgjort_dato)) as funn
from rusvedtak v
where type in ('POST', 'TILINTETGJORING') and iverksatt_tid is not null
