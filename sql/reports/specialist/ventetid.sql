/*
extends: _spesialist
title: Ventetid
definition: >-
  Hvor lenge pasientene ventet på helsehjelp, hvor mange frister som ble brutt, og hvor mange som fortsatt venter.
  Etter den nasjonale indikatoren. Henvisninger med rett til nødvendig helsehjelp, uten dem som er utsatt av pasienten
  selv eller av medisinske grunner (utsettelseskode 2, 21, 22 eller 3). Det er henvisninger som telles, ikke personer.
  Avviklet vil si at helsehjelpen startet i perioden, fram til nå. Ventetiden er kalenderdager fra ansiennitetsdato,
  ellers mottaksdato. Fristbrudd er start etter fristen, og andelen er av de avviklede som har en frist. Ventende var
  mottatt, og ventet fortsatt, på periodens siste dag, eller i dag når den ikke har kommet. Avsluttede henvisninger og
  døde venter ikke.
source: pasient- og brukerrettighetsloven § 2-2a
columns:
  avviklet: {label: Avviklet, count: avviklet}
  snitt_dager: {label: Snitt ventetid i dager, mean: dager}
  median_dager: {label: Median ventetid i dager, median: dager}
  fristbrudd: {label: Fristbrudd, count: avviklet and over_frist}
  andel_fristbrudd: {label: Andel fristbrudd, share: [fristbrudd, med_frist]}
  ventende: {label: Ventende, count: not avviklet}
  ventende_over_frist: {label: Ventende over frist, count: not avviklet and over_frist}
  med_frist: {label: Avviklet med frist, count: avviklet and frist is not null}
  median_ventet: {label: Median dager ventet så langt, median: ventet}
chart: {kind: bar, title: Ventetid i dager, category: enhet, series: [snitt_dager, median_dager]}
*/
select * from ventetider(:from, :until)
