/*
title: Søknader per tjenestetype
source: HIS 80315 PL8.49
audience: [leader, caseworker]
definition: >-
  Søknader som ble mottatt i perioden, etter tjenesten det ble søkt om, og hvordan det har gått med dem fram
  til nå. En søknad som førte til en annen tjeneste, teller som innvilget, men omfanget teller som avslått.
  Avslått omfang er for hver avgjort søknad det som ble søkt om, minus det som ble innvilget av samme tjeneste,
  og aldri under 0. Omfang summeres ikke over ulike måleenheter; da står feltet tomt.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151, column: tjenestetype}
  decided-by: {label: Saksbehandler, column: saksbehandler_id}
group:
  tjenestetype: {label: Tjenestetype, code: 9151}
columns:
  mottatt: {label: Mottatt, band: Søknader, count: true}
  innvilget: {label: Innvilget, band: Søknader, count: utfall = 'innvilget'}
  avslatt: {label: Avslått, band: Søknader, count: utfall = 'avslatt'}
  ubehandlet: {label: Ikke ferdig, band: Søknader, count: utfall is null}
  omfang_sokt: {label: Søkt, band: Omfang, sum: omfang_sokt, unless_mixed: maleenhet}
  omfang_innvilget: {label: Innvilget, band: Omfang, sum: omfang_gitt_som_sokt, unless_mixed: maleenhet}
  omfang_avslatt: {label: Avslått, band: Omfang, sum: omfang_avslatt, unless_mixed: maleenhet}
  omfang_enhet: {label: Måleenhet, band: Omfang, min: maleenhet, unless_mixed: maleenhet}
chart: {kind: stacked-bar, category: tjenestetype_tekst, series: [innvilget, avslatt, ubehandlet]}
empty: Ingen søknader ble mottatt i perioden.
*/
select * from mottatte_soknader(:from, :to, :today)
