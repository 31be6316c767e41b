/*
title: Fattede vedtak
source: HIS 80315 PL8.39
audience: [leader, caseworker]
definition: >-
  Søknader som ble avgjort i perioden, både innvilgede og avslåtte. Et vedtak er etter fristen når det er fattet
  på en senere dag enn fristen; andelen regnes av vedtakene som hadde en frist. Behandlingstiden er dagene fra
  søknaden ble mottatt, til vedtaket.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151, column: tjenestetype}
  decided-by: {label: Saksbehandler, column: saksbehandler_id}
group:
  enhet_id: {label: Enhet}
  saksbehandler_id: {label: Saksbehandler, names: tjenesteyter}
subtotals: true
columns:
  antall: {label: Vedtak i alt, count: true}
  etter_klage: {label: Etter klage, count: etter_klage}
  etter_frist: {label: Etter fristen, count: vedtak_dato > frist}
  med_frist: {label: Vedtak med frist, count: frist is not null}
  andel_etter_frist: {label: Andel etter fristen, share: [etter_frist, med_frist]}
  median_dager: {label: Median behandlingstid i dager, median: behandlingstid}
chart: none
empty: Ingen vedtak ble fattet i perioden.
*/
select id, pasient_id, enhet_id, sperret, vedtak_dato as dato, vedtak_dato as enhet_dato, vedtak_dato, tjenestetype,
  saksbehandler_id, etter_klage, case when rimelig(urimelige_datoer, 'frist') then frist end as frist,
  case when vedtak_dato >= mottatt_dato and rimelig(urimelige_datoer, 'mottatt_dato', 'vedtak_dato')
    then vedtak_dato - mottatt_dato
  end as behandlingstid
from soknad
where vedtak_dato between :from and :until
