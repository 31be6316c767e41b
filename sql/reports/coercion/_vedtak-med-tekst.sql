/*
extends: _vedtaksliste
columns:
  lopenummer: {label: Nr., display: data}
  iverksatt_tid: {label: Iverksatt}
  begrunnelse_tekst: {label: Begrunnelse, display: below}
*/
select l.*, v.utkast, v.fjernet, v.sperret, v.tiltak, v.tiltaksgrunn, v.tvangsform_endring,
  v.overforing_iverksetting, v.unntak_tekst, v.tilleggsvilkar, v.konvertering,
  coalesce(vis_enhet(v.til_enhet_id, v.enhet_dato), v.til_institusjon) as overfort_til,
  (select min(gitt_tid) from underretning where vedtak_id = v.id and mottaker = 'KON') as meldt_tid
from vedtaksliste l
join alle_vedtak v on v.id = l.vedtak_id
