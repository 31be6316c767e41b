/*
extends: annen-tjeneste
title: Søknader der en annen lokal tjeneste ble innvilget
source: HIS 80315 PL8.54
definition: >-
  Søknader som ble mottatt i perioden og har ført til en annen tjeneste enn den det ble søkt om, etter IPLOS
  eller etter kommunens egen inndeling. Omfang summeres ikke over ulike måleenheter; da står feltet tomt.
group:
  tjenestetype: {label: Søkt om, code: 9151}
  lokal_tjenestetype: {label: Lokal type søkt om, names: lokalnavn}
  innvilget_tjenestetype: {label: Innvilget, value: gitt_tjenestetype, code: 9151}
  innvilget_lokal_tjenestetype: {label: Lokal type innvilget, value: gitt_lokal_tjenestetype, names: lokalnavn}
where: gitt_tjenestetype <> tjenestetype or gitt_lokal_tjenestetype <> lokal_tjenestetype
*/
