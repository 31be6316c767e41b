/*
title: Utskrivningsklare pasienter per kommune
source: HIS 1149
definition: >-
  Hvor lenge utskrivningsklare pasienter venter på hver kommune. Periodene i rapporten utskrivningsklare, samlet etter
  mottakeren av meldingen, eller uten melding etter bostedskommunen den dagen. En periode hører til datoen da
  pasienten ble utskrivningsklar. Summen tar med dagene hittil for dem som fortsatt venter; snittet gjelder bare
  avsluttede perioder.
audience: [leader, caseworker]
group:
  kommune: {label: Kommune}
columns:
  perioder: {label: Perioder, count: true}
  pasienter: {label: Pasienter, distinct: pasient_id}
  venter: {label: Venter fortsatt, count: utfall = 'venter'}
  uten_slutt: {label: Ukjent slutt, count: utfall = 'ukjent'}
  dager: {label: Dager i alt, sum: dager}
  snitt_dager: {label: Dager i snitt, mean: dager, where: slutt_dato is not null}
chart: {kind: bar, category: kommune, series: [dager]}
empty: Ingen ble utskrivningsklar i perioden.
*/
select coalesce(melding_id, episode_id) as id, person as pasient_id, sperret, klar_dato as dato, slutt_dato, utfall, dager,
  coalesce(kommune, 'Ikke oppgitt') collate norsk as kommune
from utskrivningsklare(:from, :to, :units, :unit_days)
