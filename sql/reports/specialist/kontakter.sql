/*
extends: _spesialist
title: Direkte og indirekte kontakter
definition: >-
  Hvor mange av kontaktene pasienten selv deltar i. Kontakter som startet i perioden, fram til nå. Indirekte er
  kontakttype 5, der pasienten ikke deltar. Direkte er alle andre kontakttyper, også video (6) og telefon (7).
  Kontakter uten kontakttype står for seg, og er utenfor andelen. Hver pasient telles én gang per rad og én gang i
  summen.
columns:
  kontakter: {label: Kontakter, count: "true"}
  direkte: {label: I alt, band: Direkte, count: kontakttype <> '5'}
  video_telefon: {label: Video og telefon, band: Direkte, count: "kontakttype in ('6', '7')"}
  pasienter: {label: Pasienter, band: Direkte, distinct: pasient_id, where: kontakttype <> '5'}
  indirekte: {label: Indirekte, count: kontakttype = '5'}
  med_type: {label: Med kontakttype, count: kontakttype is not null}
  andel_direkte: {label: Andel direkte, share: [direkte, med_type]}
  uten_type: {label: Uten kontakttype, count: kontakttype is null}
chart: {kind: stacked-bar, title: Kontakter, category: enhet, series: [direkte, indirekte, uten_type]}
empty: Ingen kontakter i perioden.
*/
select id, pasient_id, enhet_id, sperret, inn_tid::date as dato, inn_tid::date as enhet_dato, kontakttype
from episode
where type = 'kontakt' and inn_tid >= :from_tid and inn_tid < :to_tid and inn_tid <= :now
