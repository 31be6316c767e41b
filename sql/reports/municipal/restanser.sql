/*
title: Restanser
source: HIS 80315 PL8.37
audience: [leader, caseworker]
definition: >-
  Søknader som på periodens siste dag var mottatt, ikke avgjort og hadde en frist før den dagen.
  Overskridelsen er dagene fra fristen til periodens siste dag. Søknader uten frist, og fra personer som var
  døde ved dagens slutt, er ikke med. Periodens start har ingen betydning.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151, column: tjenestetype}
  decided-by: {label: Saksbehandler, column: saksbehandler_id}
group:
  enhet_id: {label: Enhet}
  saksbehandler_id: {label: Saksbehandler, names: tjenesteyter}
subtotals: true
columns:
  antall: {label: Saker over fristen, count: true}
  snitt_dager: {label: Gjennomsnitt, band: Dager over fristen, mean: dager_over}
  maks_dager: {label: Høyeste, band: Dager over fristen, max: dager_over}
chart: none
empty: Ingen søknader hadde passert fristen.
*/
select id, pasient_id, enhet_id, :until as enhet_dato, sperret, saksbehandler_id, tjenestetype,
  case when rimelig(urimelige_datoer, 'frist') then :until - frist end as dager_over
from uavgjorte_soknader(:until)
where frist < :until
