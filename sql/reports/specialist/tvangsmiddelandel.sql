/*
extends: _spesialist
title: Inneliggende pasienter med tvangsmidler
audience: [leader, registry, commission]
definition: >-
  Etter den nasjonale indikatoren. Pasienter med et avdelingsopphold i perioden, og av dem de som fikk
  minst ett vedtak om tvangsmidler med start i perioden. Vedtaket regnes til posten der pasienten lå da
  det startet, og til posten som står på vedtaket. Hver pasient telles én gang per rad og én gang i summen.
columns:
  pasienter: {label: Inneliggende pasienter, distinct: pasient_id}
  med_tvangsmiddel: {label: Med tvangsmiddel, distinct: pasient_id, where: tvangsmiddel}
  andel_tvangsmiddel: {label: Andel med tvangsmiddel, share: [med_tvangsmiddel, pasienter]}
chart: {kind: bar, title: Andel med tvangsmiddel, category: enhet, series: [andel_tvangsmiddel]}
*/
select o.id, o.pasient_id, o.enhet_id, o.sperret, v.id is not null as tvangsmiddel,
  v.iverksatt_tid is not null as iverksatt
from opphold o
left join (
  select id, pasient_id, enhet_id, start_tid, iverksatt_tid
  from vedtaksforlop
  where familie = 'T' and start_tid >= :from_tid and start_tid < :to_tid
) v on v.pasient_id = o.pasient_id
  and (v.enhet_id = o.enhet_id or v.start_tid >= o.inn_tid and coalesce(v.start_tid < o.ut_tid, true))
where o.inn_tid < :to_tid
  and greatest(o.inn_tid, coalesce(o.ut_tid, :now)) >= :from_tid
