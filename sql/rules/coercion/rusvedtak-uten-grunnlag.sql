/*
title: Rusmiddeltesting med tvang uten vedtak om tilbakehold
severity: lovkontroll
gravity: 1
table: rusvedtak
source: forskrift om rettigheter og tvang i rusinstitusjon § 6
message: >-
  Vedtaket om rusmiddeltesting gjaldt {nar}, da pasienten ikke var holdt tilbake etter helse- og
  omsorgstjenesteloven § 10-2 eller § 10-3. Hadde pasienten samtykket skriftlig?
action: >-
  Kontroller det rettslige grunnlaget. Uten slikt tilbakehold krever testing pasientens samtykke.
*/
select v.id as rad_id, u.fra_tid::date as brudd_fra, u.til_tid::date as brudd_til,
  vis_tidsrom(u.fra_tid, u.til_tid) as nar, u.fra_tid is not null as funn
from rusvedtak v, coalesce(v.iverksatt_tid, v.vedtatt_tid) start, lateral (
  select count(*) as perioder, min(greatest(start, h.fra_tid)) filter (where uten) as fra_tid,
    max(least(greatest(start, v.opphort_tid), h.til_tid)) filter (where uten) as til_tid
  from hjemmel_mellom(v.pasient_id, start, greatest(start, v.opphort_tid)) h,
    lateral (select not h.rustvang and (start >= h.fra_tid or v.opphort_tid > h.fra_tid + interval '1 hour') as uten) t
) u
where v.type = 'TEST' and u.perioder > 0
