/*
extends: _spesialist
title: Reinnleggelser innen 30 dager
definition: >-
  Hvor mange som legges inn akutt igjen innen 30 dager. Etter den nasjonale indikatoren. Innleggelser som sluttet i
  perioden med pasienten i live, på posten som skrev ut. Dagbehandling er ikke med. En reinnleggelse er en ny akutt
  innleggelse (hastegrad 1), på hvilken som helst enhet, senest 30 kalenderdager etter. Andelen gjelder bare
  utskrivninger som er fulgt i alle de 30 dagene. De som ennå ikke er det, og de som døde i løpet av dagene uten å bli
  lagt inn igjen, står for seg. Der en ny innleggelse mangler hastegrad, kan andelen være for lav; de er telt i siste
  kolonne.
columns:
  utskrivninger: {label: Utskrivninger, count: "true"}
  fulgt: {label: Fulgt i 30 dager, count: fulgt}
  reinnleggelser: {label: Av dem reinnlagt, count: fulgt and reinnlagt}
  andel_reinnlagt: {label: Andel reinnlagt, share: [reinnleggelser, fulgt]}
  ikke_fulgt: {label: Ennå ikke fulgt i 30 dager, count: not fulgt and not dod}
  ikke_fulgt_reinnlagt: {label: Av dem reinnlagt hittil, count: not fulgt and reinnlagt}
  dode: {label: Døde innen 30 dager, count: dod}
  uten_hastegrad: {label: Lagt inn igjen uten hastegrad, count: uavklart}
chart: {kind: bar, title: Andel reinnlagt innen 30 dager, category: enhet, series: [andel_reinnlagt]}
*/
select id, pasient_id, enhet_id, sperret, d.dato, d.dato as enhet_dato, r.reinnlagt, s.dod,
  d.dato + 30 < :today and not s.dod as fulgt,
  not r.reinnlagt and coalesce(neste_uten_hastegrad_tid::date <= d.dato + 30 and neste_uten_hastegrad_tid <= :now, false)
    as uavklart
from utskrivning u
cross join lateral (select ut_tid::date) d (dato)
cross join lateral (select coalesce(neste_akutt_tid::date <= d.dato + 30 and neste_akutt_tid <= :now, false)) r (reinnlagt)
cross join lateral (select not r.reinnlagt and coalesce(dodsdato <= least(d.dato + 30, :today), false)) s (dod)
where ut_tid >= :from_tid and ut_tid < :to_tid and ut_tid <= :now and not u.dod and coalesce(dodsdato > d.dato, true)
