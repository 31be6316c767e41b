/*
extends: soknadsklager
title: Klager per lokal tjenestetype
source: HIS 80315 PL8.52
group:
  tjenestetype: {label: Tjenestetype, code: 9151}
  lokal_tjenestetype: {label: Lokal tjenestetype, names: lokalnavn}
subtotals: true
*/
