/*
audience: [commission]
empty: Ingen klager er registrert i perioden.
group: {}
where: dato <= :to and coalesce(avsluttet_dato >= :from or dato >= :from, true)
columns:
  klager: {label: Mottatt, count: dato >= :from}
  avsluttet: {label: Avsluttet, count: avsluttet}
  klager_medhold: {label: Medhold, band: Utfall, count: avsluttet and klagestatus = 'BME'}
  ikke_medhold: {label: Ikke medhold, band: Utfall, count: avsluttet and klagestatus = 'BIM'}
  avvist: {label: Avvist, band: Utfall, count: avsluttet and klagestatus = 'KAV'}
  trukket: {label: Trukket, band: Utfall, count: avsluttet and klagestatus = 'KET'}
  uavgjort: {label: Uavgjort ved slutten, count: "coalesce(avsluttet_dato > :to, true)"}
  snitt_dager: {label: Snitt, band: Dager til avgjørelse, mean: dager, where: avgjort}
  median_dager: {label: Median, band: Dager til avgjørelse, median: dager, where: avgjort}
  maks_dager: {label: Lengst, band: Dager til avgjørelse, max: dager, where: avgjort}
  over_to_uker: {label: Over to uker, count: avgjort and dager > 14}
*/
select k.*, a.avsluttet, a.avsluttet and klagestatus <> 'KET' and dager is not null as avgjort
from klagetelling k
cross join lateral (select coalesce(avsluttet_dato between :from and :to, false)) a (avsluttet)
