/*
title: Bistandsbehov per funksjonsvariabel
source: IPLOS
audience: [leader, caseworker, registry]
definition: >-
  Personer med en tjeneste på periodens siste dag, etter skåren som da gjaldt, altså den siste vurderingen av hver
  variabel. Tidligere mottakere, og personer som var døde før den dagen, er ikke med. Skår 1 og 2 er uten behov for
  bistand, 3 er middels, 4 stort og 5 fullt behov; 9 er ikke relevant. Med enhet telles de som har tjenesten der.
  Samlemålet i tre nivåer står i rapporten bistandsniva.
parameters:
  type: {label: Funksjonsvariabel, type: codes, code: 9111, column: variabel}
group:
  variabel: {label: Funksjonsvariabel, code: 9111}
total: false
columns:
  personer: {label: Personer vurdert, count: true}
  skar_1: {label: "1", band: Personer med skår, count: verdi = '1'}
  skar_2: {label: "2", band: Personer med skår, count: verdi = '2'}
  skar_3: {label: "3", band: Personer med skår, count: verdi = '3'}
  skar_4: {label: "4", band: Personer med skår, count: verdi = '4'}
  skar_5: {label: "5", band: Personer med skår, count: verdi = '5'}
  skar_9: {label: "9", band: Personer med skår, count: verdi = '9'}
  skar_ukjent: {label: Ukjent, band: Personer med skår, count: "verdi not in ('1', '2', '3', '4', '5', '9')"}
chart: {kind: stacked-bar, category: variabel_tekst, series: [skar_1, skar_2, skar_3, skar_4, skar_5]}
empty: Ingen mottakere hadde en funksjonsvurdering på periodens siste dag.
*/
select f.id, f.pasient_id, f.variabel, f.verdi, f.sperret, :until as dato
from siste_funksjoner(:until) f
where f.pasient_id in (select pasient_id from valgte_tjenester(:until, :until, :units, :unit_days))
