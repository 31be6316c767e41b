/*
title: Søknader der en annen tjeneste ble innvilget
source: HIS 80315 PL8.53
audience: [leader, caseworker]
definition: >-
  Søknader som ble mottatt i perioden og har ført til en annen tjeneste enn den det ble søkt om. Omfang
  summeres ikke over ulike måleenheter; da står feltet tomt.
parameters:
  type: {label: Tjenestetype søkt om, type: codes, code: 9151, column: tjenestetype}
  decided-by: {label: Saksbehandler, column: saksbehandler_id}
group:
  tjenestetype: {label: Søkt om, code: 9151}
  innvilget_tjenestetype: {label: Innvilget, value: gitt_tjenestetype, code: 9151}
columns:
  antall: {label: Søknader, count: true}
  omfang_sokt: {label: Omfang, band: Søkt, sum: omfang_sokt, unless_mixed: maleenhet}
  omfang_enhet: {label: Måleenhet, band: Søkt, min: maleenhet, unless_mixed: maleenhet}
  omfang_innvilget: {label: Omfang, band: Innvilget, sum: omfang_innvilget, unless_mixed: gitt_maleenhet}
  innvilget_omfang_enhet: {label: Måleenhet, band: Innvilget, min: gitt_maleenhet, unless_mixed: gitt_maleenhet}
where: gitt_tjenestetype <> tjenestetype
chart: none
empty: Ingen søknader fra perioden har ført til en annen tjeneste.
*/
select * from mottatte_soknader(:from, :to, :today)
