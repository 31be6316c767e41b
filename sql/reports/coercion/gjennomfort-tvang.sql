/*
extends: _pasientliste
title: Gjennomføring i perioden
source: Psykisk helsevernforskriften 2026 § 47
definition: >-
  Hver registrering i loggen som faller i perioden, helt eller delvis, uansett når vedtaket ble
  fattet. Skjerming uten slutt er med til den får en. Utkast er med og er merket.
empty: Ingen gjennomføring er registrert i perioden.
columns:
  gjennomforing_id: {label: Registrering (id), display: data}
  vedtak_id: {label: Vedtak}
  vedtakstype: {label: Kode, display: data}
  vedtakstype_tekst: {label: Type}
  vedtakstid: {label: Vedtatt}
  gjennomfort_tid: {label: Utført}
  avsluttet_tid: {label: Avsluttet}
  endring_tekst: {label: Endring}
  legemiddel: {label: Legemiddel}
  dose: {label: Dose}
  administrasjonsform: {label: Form}
  utfort_av: {label: Utført av}
  beskrivelse: {label: Om gjennomføringen, display: below}
sort: [pasientrekkefolge, gjennomfort_tid, gjennomforing_id]
*/
select g.id as gjennomforing_id, g.vedtak_id, g.pasient_id, p.*, g.enhet_id, s.enhet_dato,
  vis_enhet(g.enhet_id, s.enhet_dato) as enhet, v.vedtakstype, kodeord('{9275}', v.vedtakstype) as vedtakstype_tekst,
  coalesce(v.vedtatt_tid, v.iverksatt_tid) as vedtakstid, g.start_tid as gjennomfort_tid, g.slutt_tid as avsluttet_tid,
  protokolldato(v.vedtakstype, v.vedtatt_tid, v.iverksatt_tid) as protokolldato,
  kodeord('{9272}', g.endring) as endring_tekst, g.legemiddel, g.dose, g.administrasjonsform,
  vis_yter(g.utfort_av_id) as utfort_av, nullif(concat_ws(' ', g.beskrivelse, g.merknad), '') as beskrivelse,
  g.utkast, g.fjernet, g.sperret
from alle_gjennomforing g
join alle_vedtak v on v.id = g.vedtak_id
cross join lateral plassdag(g.enhet_dato, g.enhet_til_dato, greatest(g.start_tid::date, :from)) s (enhet_dato)
left join lateral vis_pasient(g.pasient_id) p on true
where g.start_tid < :to_tid
  and (g.start_tid >= :from_tid or g.slutt_tid > :from_tid
    or g.slutt_tid is null and v.vedtakstype like 'S%' and coalesce(v.opphort_tid > :from_tid, true))
