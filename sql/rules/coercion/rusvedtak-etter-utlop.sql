/*
title: Tiltak i rusinstitusjon etter at vedtaket gikk ut eller klagen fikk medhold
severity: lovkontroll
gravity: 1
table: rusvedtak
source: forskrift om rettigheter og tvang i rusinstitusjon §§ 12 og 13
message: >-
  Vedtaket ({tiltak}) {hva} {utlop}, men ble gjennomført til {sist}. Var det gjort nytt vedtak?
action: Kontroller tidspunktene, og be institusjonens leder redegjøre.
*/
select v.id as rad_id, greatest(utlop + 1, v.iverksatt_tid::date) as brudd_fra, sist::date as brudd_til,
  i_ord('rustvang', v.type) as tiltak, utlop, sist,
  case when utlop = k.dag then 'ble opphevet etter klage' else 'gjaldt til' end as hva, sist::date > utlop as funn
from rusvedtak v
left join (
  select rusvedtak_id, min(avgjort_dato) as dag from rusklage where klagestatus = 'BME' group by rusvedtak_id
) k on k.rusvedtak_id = v.id
cross join lateral (
  select least(v.gyldig_til_tid::date, k.dag) as utlop, greatest(v.iverksatt_tid, v.opphort_tid) as sist
) t
where utlop is not null and sist <= :now
