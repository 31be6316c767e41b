/*
extends: _spesialist
title: Ventetid
definition: >-
  Etter den nasjonale indikatoren. Henvisninger med rett til nødvendig helsehjelp, uten dem som er
  utsatt av pasienten selv eller av medisinske grunner (utsettelseskode 2, 21, 22 eller 3). Avviklet
  vil si at helsehjelpen startet i perioden. Ventetiden er kalenderdager fra ansiennitetsdato, ellers
  mottaksdato. Fristbrudd er start etter fristen. Ventende var mottatt, og ventet fortsatt, på
  periodens siste dag.
source: pasient- og brukerrettighetsloven § 2-2a
columns:
  avviklet: {label: Avviklet, count: avviklet}
  snitt_dager: {label: Snitt ventetid i dager, mean: dager}
  median_dager: {label: Median ventetid i dager, median: dager}
  fristbrudd: {label: Fristbrudd, count: avviklet and over_frist}
  andel_fristbrudd: {label: Andel fristbrudd, share: [fristbrudd, avviklet]}
  ventende: {label: Ventende, count: not avviklet}
  ventende_over_frist: {label: Ventende over frist, count: not avviklet and over_frist}
chart: {kind: bar, title: Ventetid i dager, category: enhet, series: [snitt_dager, median_dager]}
*/
select h.id, h.pasient_id, h.enhet_id, h.sperret, v.dato, v.avviklet, h.frist,
  h.frist < v.dato as over_frist, h.ansiennitetsdato,
  case when v.avviklet and v.dato >= v.start then v.dato - v.start end as dager
from henvisning h
cross join lateral (
  select least(h.ventetid_sluttdato, :to) as dato, coalesce(h.ansiennitetsdato, h.mottaksdato) as start,
    coalesce(h.ventetid_sluttdato <= :to, false) as avviklet
) v
where h.rett_til_helsehjelp = '3'
  and (h.ventetid_sluttkode = '1' and h.ventetid_sluttdato between :from and :to
    or h.mottaksdato <= :to and (h.ventetid_sluttdato is null or h.ventetid_sluttdato > :to))
  and not exists (
    select from utsettelse u
    where u.henvisning_id = h.id and u.kode in ('2', '21', '22', '3')
      and coalesce(u.dato <= v.dato, true))
