/*
title: Dager fra vedtak til start
audience: [leader, caseworker]
definition: >-
  Tjenester som startet i perioden, fram til nå, og kalenderdagene fra vedtaket. En tjeneste som startet før vedtaket,
  har 0 dager. En som viderefører en tjeneste av samme type uten en dag imellom, er ikke med. De som var innvilget,
  men ikke startet, på periodens siste dag, står for seg med dagene så langt; døde venter ikke.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151, column: tjenestetype}
group:
  tjenestetype: {label: Tjenestetype, code: 9151}
columns:
  startet: {label: Tjenester, band: Startet, count: startet}
  snitt_dager: {label: Snitt dager, band: Startet, mean: dager, where: startet}
  median_dager: {label: Median dager, band: Startet, median: dager, where: startet}
  innen_15_dager: {label: Innen 15 dager, band: Startet, count: startet and dager <= 15}
  andel_innen_15_dager: {label: Andel innen 15 dager, band: Startet, share: [innen_15_dager, startet]}
  over_30_dager: {label: Etter over 30 dager, band: Startet, count: startet and dager > 30}
  ventende: {label: Tjenester, band: Venter, count: not startet}
  snitt_ventet: {label: Snitt dager, band: Venter, mean: dager, where: not startet}
chart: {kind: bar, category: tjenestetype_tekst, series: [median_dager]}
empty: Ingen tjenester startet eller ventet på å starte i perioden.
*/
select id, pasient_id, enhet_id, sperret, start_dato as dato, start_dato as enhet_dato, tjenestetype, true as startet,
  case when rimelig(urimelige_datoer, 'vedtak_dato', 'start_dato') then greatest(start_dato - vedtak_dato, 0) end as dager
from tjenesteforlop
where start_dato between :from and :until and not viderefort and coalesce(siste_dag >= start_dato, true)
union all
select coalesce(v.tjeneste_id, v.soknad_id), v.pasient_id, v.enhet_id, v.sperret, :until, :until, v.tjenestetype, false,
  v.dager_ventet
from ventende_tjenester(:until) v
left join tjenesteforlop t on t.id = v.tjeneste_id
where t.viderefort is not true
