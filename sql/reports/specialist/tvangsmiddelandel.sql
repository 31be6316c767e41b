/*
extends: _sektorbundet
title: Inneliggende pasienter med tvangsmidler
audience: [leader, registry, commission]
definition: >-
  Hvor stor del av de inneliggende som utsettes for tvangsmidler. Etter den nasjonale indikatoren. Pasienter med et
  avdelingsopphold i psykisk helsevern i perioden, og av dem de som fikk minst ett vedtak om tvangsmidler med start i
  perioden, fram til nå. Dagbehandling og rusbehandling er ikke med. Vedtaket regnes til posten der pasienten lå da
  det startet, og til posten som står på vedtaket. Hver pasient telles én gang per rad og én gang i summen.
columns:
  pasienter: {label: Inneliggende pasienter, distinct: pasient_id}
  med_tvangsmiddel: {label: Med tvangsmiddel, distinct: pasient_id, where: tvangsmiddel}
  andel_tvangsmiddel: {label: Andel med tvangsmiddel, share: [med_tvangsmiddel, pasienter]}
chart: {kind: bar, title: Andel med tvangsmiddel, category: enhet, series: [andel_tvangsmiddel]}
empty: Ingen var inneliggende i psykisk helsevern i perioden.
*/
select o.id, o.pasient_id, o.enhet_id, o.sperret, greatest(o.fra_dato, :from) as enhet_dato,
  v.id is not null as tvangsmiddel, v.iverksatt_tid is not null as iverksatt
from oppholdsdel o
left join (
  select id, pasient_id, enhet_id, start_tid, iverksatt_tid
  from vedtaksforlop
  where familie = 'T' and start_tid >= :from_tid and start_tid < :to_tid and start_tid <= :now
) v on v.pasient_id = o.pasient_id and v.start_tid::date between o.plassert_fra and o.plassert_til
  and (v.enhet_id = o.enhet_id or v.start_tid >= o.inn_tid and coalesce(v.start_tid < o.ut_tid, true)
    -- A stay that was never closed does not take the restraints of a later one.
    and coalesce(o.egne_netter && daterange(v.start_tid::date - 1, v.start_tid::date, '[]')
      or v.start_tid::date = o.inn_dato, true))
where o.fra_dato <= :until and o.til_dato >= :from and o.inn_tid <= :now and :from <= :until
  and i_psykisk_helsevern(o.sektor, o.fagomrade)
