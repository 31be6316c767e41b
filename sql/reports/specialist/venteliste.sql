/*
extends: _spesialist
title: Ventetid så langt for dem som venter
definition: >-
  Hvor lenge de som står på ventelisten, har ventet. De ventende i rapporten ventetid: henvisninger med rett til
  helsehjelp som fortsatt ventet på periodens siste dag, eller i dag når den ikke har kommet. Dagene regnes fra
  ansiennitetsdato, ellers mottaksdato, til den dagen. Avsluttede henvisninger, døde og de som selv eller av
  medisinske grunner har utsatt, er ikke med. Periodens start har ingen betydning.
source: pasient- og brukerrettighetsloven § 2-2a
columns:
  ventende: {label: Ventende, count: not avviklet}
  snitt_dager: {label: Snitt, band: Dager ventet, mean: ventet}
  median_dager: {label: Median, band: Dager ventet, median: ventet}
  over_90_dager: {label: Over 90 dager, band: Har ventet, count: ventet > 90}
  over_180_dager: {label: Over 180 dager, band: Har ventet, count: ventet > 180}
  over_365_dager: {label: Over 365 dager, band: Har ventet, count: ventet > 365}
  over_frist: {label: Over frist, count: not avviklet and over_frist}
chart: {kind: bar, title: Dager ventet så langt, category: enhet, series: [snitt_dager, median_dager]}
empty: Ingen ventet på periodens siste dag.
*/
select * from ventetider(:until, :until) where not avviklet
