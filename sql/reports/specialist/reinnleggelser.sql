/*
extends: _spesialist
title: Reinnleggelser innen 30 dager
definition: >-
  Etter den nasjonale indikatoren. Innleggelser som sluttet i perioden med pasienten i live, på posten
  som skrev ut. En reinnleggelse er en ny akutt innleggelse (hastegrad 1), på hvilken som helst enhet,
  senest 30 kalenderdager etter. Andelen gjelder bare utskrivninger som er fulgt i alle de 30 dagene;
  de andre står for seg.
columns:
  utskrivninger: {label: Utskrivninger, count: "true"}
  fulgt: {label: Fulgt i 30 dager, count: fulgt}
  reinnleggelser: {label: Av dem reinnlagt, count: fulgt and reinnlagt}
  andel_reinnlagt: {label: Andel reinnlagt, share: [reinnleggelser, fulgt]}
  ikke_fulgt: {label: Ennå ikke fulgt i 30 dager, count: not fulgt}
  ikke_fulgt_reinnlagt: {label: Av dem reinnlagt hittil, count: not fulgt and reinnlagt}
chart: {kind: bar, title: Andel reinnlagt innen 30 dager, category: enhet, series: [andel_reinnlagt]}
*/
select id, pasient_id, enhet_id, sperret, ut_tid::date as dato, ut_tid::date + 30 < :now::date as fulgt,
  neste_akutt_tid::date <= ut_tid::date + 30 and neste_akutt_tid <= :now as reinnlagt
from utskrivning
where ut_tid >= :from_tid and ut_tid < :to_tid and not dod
