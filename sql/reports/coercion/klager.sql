/*
extends: _pasientliste
title: Klager på vedtak
source: Psykisk helsevernloven § 6-4; psykisk helsevernforskriften 2026 § 41
definition: >-
  Klager som er framsatt i perioden, og tidligere klager som ennå ikke var avgjort da perioden
  begynte. Dager regnes til avgjørelsen, eller til i dag. Kontrollkommisjonen skal om mulig avgjøre
  en klage innen to uker. Utkast er med og er merket.
empty: Ingen klager er registrert i perioden.
parameters:
  type: {label: Vedtakstype, code: 9275, column: vedtakstype}
  decided-by: {label: Vedtak fattet av, column: ansvarlig_id}
columns:
  klage_id: {label: Klage}
  vedtak_id: {label: Vedtak}
  vedtakstype: {label: Type, code: 9275}
  framsatt_tid: {label: Framsatt}
  framsatt_av: {label: Av, code: 9292}
  klageinstans: {label: Instans, code: 9266}
  klagestatus: {label: Kode, band: Status}
  klagestatus_tekst: {label: Tekst, band: Status}
  avgjort_dato: {label: Avgjort}
  dager: {label: Dager}
  utkast: {label: Utkast, display: data}
  merknad: {label: Merknad, display: below}
sort: [pasientrekkefolge, "framsatt_tid:desc", klage_id]
*/
select k.id as klage_id, k.vedtak_id, k.pasient_id, p.*, k.enhet_id, k.enhet_dato,
  vis_enhet(k.enhet_id, k.enhet_dato) as enhet,
  v.vedtakstype, v.faglig_ansvarlig_id as ansvarlig_id, k.framsatt_tid, k.framsatt_av, k.klageinstans,
  k.klagestatus, kodetekst('9267', k.klagestatus) as klagestatus_tekst, k.avgjort_dato, k.merknad,
  k.utkast, k.fjernet, k.sperret,
  case when k.urimelige_datoer is null then s.til - k.framsatt_tid::date end as dager
from alle_klage k
left join alle_vedtak v on v.id = k.vedtak_id
left join lateral vis_pasient(k.pasient_id) p on true
cross join lateral (
  select case when k.klagestatus in ('KIB', 'KLU') then :now::date else k.avgjort_dato end as til
) s
where k.framsatt_tid < :to_tid
  and (k.framsatt_tid >= :from_tid or k.klagestatus in ('KIB', 'KLU') or k.avgjort_dato >= :from)
