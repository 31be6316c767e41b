/*
extends: _spesialist
title: Hovedtilstander
definition: >-
  Hovedtilstanden i kontakter og avdelingsopphold som startet i perioden, summert fra kode til blokk og
  kapittel i ICD-10. Hver episode telles én gang: med flere koder eller akser gjelder den første. Episoder
  uten hovedtilstand står for seg. Andelen er av nærmeste sumrad, og hver pasient telles én gang per rad.
source: HIS 80507 K5.26
parameters:
  inndeling: {label: Fineste inndeling, choices: [kode, kategori, blokk], default: kode}
group:
  kapittel: {label: Kapittel, text: "icd10_tekst(kapittel)"}
  blokk: {label: Blokk, text: "icd10_tekst(blokk)"}
  kode:
    label: ICD-10
    value: case :inndeling when 'kategori' then left(kode, 3) else kode end
    when: inndeling=kode or inndeling=kategori
subtotals: true
columns:
  episoder: {label: Episoder, count: "true"}
  andel: {label: Andel, share: [episoder]}
  opphold: {label: Opphold, count: type = 'opphold'}
  kontakter: {label: Kontakter, count: type = 'kontakt'}
  pasienter: {label: Pasienter, distinct: pasient_id}
*/
select e.id, e.pasient_id, e.enhet_id, e.sperret, e.inn_tid::date as dato, e.type, e.hovedtilstand as kode,
  coalesce(i.kapittel, ukjent) as kapittel, coalesce(i.blokk, ukjent) as blokk
from episode_med_hovedtilstand e
left join (
  select key collate "C", (value ->> 0) collate "C", (value ->> 1) collate "C"
  from jsonb_each(icd10_inndeling())
) i (kategori, kapittel, blokk) on i.kategori = left(e.hovedtilstand, 3)
cross join lateral (select case when e.hovedtilstand is not null then 'ukjent' end) u (ukjent)
where e.inn_tid >= :from_tid and e.inn_tid < :to_tid
