/*
title: Vedtakene, med ord for koder
columns:
  vedtak_id: {label: Vedtak}
where: >-
  i_perioden(vedtakstid, :from_tid, :to_tid) or i_perioden(start_tid, :from_tid, :to_tid)
*/
select l.*, v.utkast, v.fjernet, v.sperret, v.tiltak, v.tiltaksgrunn, v.tvangsform_endring,
  v.overforing_iverksetting, v.unntak_tekst, v.tilleggsvilkar, v.konvertering,
  coalesce(vis_enhet(v.til_enhet_id, v.enhet_dato), v.til_institusjon) as overfort_til,
  (select min(gitt_tid) from underretning where vedtak_id = v.id and mottaker = 'KON') as meldt_tid,
  v.id in (select vedtak_id from pakke_punkter where vist and vedtak_id is not null) as har_kontrollpunkt,
  replace(l.om_hastevedtak, coalesce(' ' || v.hastevedtak_oppfolging || ' ', ' '), ' ') as hastevedtak_tekst,
  kodeord('{9300}', l.hjemmel) as hjemmel_tekst,
  nullif(concat_ws('; ', kodeord('{9254,9258,9260}', v.begrunnelse), kodeord('{9280}', v.tilleggsvilkar),
    kodeord('{9284,9285,9301,9303,9305,9307}', v.tiltaksgrunn)), '') as grunn_tekst,
  nullif(concat_ws('. ',
    case when v.konvertering then 'OVERFØRT FRA FRIVILLIG VERN' end,
    'Omfatter: ' || kodeord('{9283,9286,9287,9288,9302,9304,9306}', v.tiltak),
    'Tvangsform: ' || kodeord('{9299}', v.tvangsform_endring),
    'Settes i verk: ' || kodeord('{9282}', v.overforing_iverksetting),
    'Årsak: ' || kodeord('{9255}', v.utlosende_arsak),
    'Oppstart: ' || kodeord('{9263,9264}', v.oppstartsforutsetning),
    'Pårørende: ' || kodeord('{9257}', nullif(v.parorende_info, 'PI1'))), '') as om_vedtaket,
  v.parorende_info = 'PI1' as parorende_informert
from vedtaksliste l
join alle_vedtak v on v.id = l.vedtak_id
