/*
extends: _spesialist
title: Hovedtilstander
definition: >-
  Hovedtilstanden i episoder som startet i perioden, fram til nå, summert fra kode til blokk og kapittel i ICD-10.
  Hver episode telles én gang: med flere koder gjelder den første. I BUP går akse I foran de andre; akse V og VI,
  og tallkodene for en akse uten diagnose, er ikke ICD-10. Episoder uten hovedtilstand står for seg. Andelen er av
  nærmeste sumrad, og hver pasient telles én gang per rad.
source: HIS 80507 K5.26
parameters:
  inndeling: {label: Fineste inndeling, choices: [kode, kategori, blokk], default: kode}
group:
  kapittel: {label: Kapittel, text: "icd10_tekst(kapittel)"}
  blokk: {label: Blokk, text: "icd10_tekst(blokk)"}
  kode:
    label: ICD-10
    value: case :inndeling when 'kategori' then left(kode, 3) else kode end
    text: "kodetekst('ICD-10', kode)"
    when: inndeling=kode or inndeling=kategori
subtotals: true
columns:
  episoder: {label: Episoder, count: "true"}
  andel: {label: Andel, share: [episoder]}
  opphold: {label: Opphold, count: type = 'opphold' and not dagbehandling}
  kontakter: {label: Kontakter, count: type = 'kontakt'}
  pasienter: {label: Pasienter, distinct: pasient_id}
  dagbehandlinger: {label: Dagbehandlinger, count: dagbehandling}
*/
select e.id, e.pasient_id, e.enhet_id, e.sperret, e.inn_tid::date as dato, e.inn_tid::date as enhet_dato, e.type,
  e.type = 'opphold' and coalesce(e.omsorgsniva, '') in ('2', '3') as dagbehandling, e.hovedtilstand as kode,
  coalesce(i.kapittel, ukjent) as kapittel, coalesce(i.blokk, ukjent) as blokk
from episode_med_hovedtilstand e
left join (
  select key collate "C", (value ->> 0) collate "C", (value ->> 1) collate "C"
  from jsonb_each(icd10_inndeling())
) i (kategori, kapittel, blokk) on i.kategori = left(e.hovedtilstand, 3)
cross join lateral (select case when e.hovedtilstand is not null then 'ukjent' end) u (ukjent)
where e.inn_tid >= :from_tid and e.inn_tid < :to_tid and e.inn_tid <= :now
