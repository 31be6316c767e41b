/*
extends: _vedtaksliste
title: Vedtaksdokument
source: HIS 80702 I6.84 og kap. 4.1.2
definition: >-
  Hvert vedtak som er fattet i perioden, med alt som er registrert om det, loggen og klagene. Dette
  er en gjengivelse av uttrekket, ikke det signerte vedtaket. Med ett bestemt vedtak valgt spiller
  perioden ingen rolle.
layout: cards
where: i_perioden(vedtakstid, :from_tid, :to_tid) or :vedtak is not null
parameters:
  vedtak: {label: Vedtak, column: vedtak_id, help: Vedtakets id i journalen.}
columns:
  vedtakstype: {label: Typekode}
  vedtakstype_tekst: {label: Vedtakstype}
  hjemmel: {label: Grunnlag, display: data}
  om_klager: omit
  rettslig_grunnlag: {label: Rettslig grunnlag}
  behandlingsstart: {label: Vernet eller behandlingen startet}
  iverksatt_tid: {label: Iverksatt}
  slutt_tid: {label: Opphørte}
  varighet: {label: Varighet}
  dager: {label: Døgn}
  gyldig_til_tid: {label: Gjelder til}
  planlagt_start_dato: {label: Planlagt oppstart}
  ankomst_tid: {label: Ankom institusjonen}
  om_begjaering: {label: Begjæring}
  ekstern_lege: {label: Uavhengig lege}
  ekstern_undersokelse_dato: {label: Undersøkt av uavhengig lege}
  tvungen_legeundersokelse: {label: Tvungen legeundersøkelse}
  legeundersokelse_dato: {label: Siste legeundersøkelse}
  undersokt_av: {label: Undersøkt av}
  konvertering: {label: Overført fra frivillig vern}
  overfort_til: {label: Overføres til}
  tvangsform_endring: {label: Endring av tvangsform}
  overforing_iverksetting: {label: Overføringen settes i verk}
  patalemyndighet_informert: {label: Påtalemyndigheten er informert}
  iverksetting_utsatt: {label: Iverksettingen er utsatt}
  tiltak: {label: Vedtaket omfatter}
  tiltaksgrunn: {label: Grunn til tiltaket}
  nattelasing_tillatt: {label: Departementet har tillatt nattelåsing}
  somatisk_opphold: {label: Midlertidig i somatisk institusjon}
  om_arsak: {label: Utløsende årsak}
  om_begrunnelse: {label: Grunn}
  tilleggsvilkar: {label: Tilleggsvilkår}
  frivillighet: {label: Frivillighet}
  samtykkekompetanse: {label: Samtykkekompetanse}
  observasjonstid: {label: Observasjon før vedtaket}
  om_oppstart: {label: Forutsetning for oppstart}
  pasient_informert_tid: {label: Pasienten ble informert}
  parorende_horing: {label: Pårørendes rett til å uttale seg}
  om_parorende: {label: Informasjon til pårørende}
  samrad_med: {label: I samråd med}
  ettersamtale_dato: {label: Tilbud om samtale etterpå}
  begrunnelse_tekst: {label: Begrunnelse, display: below}
  innhold: {label: Tiltakets innhold, display: below}
  annen_behandlingsform: {label: Annen behandlingsform, display: below}
  ikke_alvorlig_inngrep: {label: Hvorfor den ikke er et alvorlig inngrep, display: below}
  lempeligere_midler: {label: Lempeligere midler, display: below}
  pasientens_uttalelse: {label: Pasientens uttalelse, display: below}
  parorendes_uttalelse: {label: Pårørendes uttalelse, display: below}
  begjaerers_uttalelse: {label: Begjærerens uttalelse, display: below}
  vilkar_tekst: {label: Vurdering av vilkårene, display: below}
  tilleggsvilkar_tekst: {label: Vurdering av tilleggsvilkårene, display: below}
  frivillighet_tekst: {label: Vurdering av frivillighet, display: below}
  samtykkekompetanse_tekst: {label: Vurdering av samtykkekompetanse, display: below}
  helhetsvurdering: {label: Helhetsvurdering, display: below}
  hensyn_til_parorende: {label: Hensynet til pårørende, display: below}
  unntak_tekst: {label: Begrunnelse for unntak, display: below}
  planlagt_dosering: {label: Planlagt dosering, display: below}
  forskrivninger: {label: Forskrivninger, display: below}
  forventet_effekt: {label: Forventet effekt, display: below}
  forventede_bivirkninger: {label: Forventede bivirkninger, display: below}
  samlet_tvangsbruk: {label: Virkning av samlet tvangsbruk, display: below}
  forhandserklaering: {label: Forhåndserklæring, display: below}
  samrad_tekst: {label: Annet helsepersonells oppfatning, display: below}
  evalueringsplan: {label: Opplegg for evaluering, display: below}
  om_hastevedtak: {label: Hastevedtak, display: below}
  ansvarliges_standpunkt: {label: Faglig ansvarliges standpunkt, display: below}
  merknad: {label: Merknad, display: below}
  underretninger: {label: Informert, display: below}
  gjennomforing: {label: Logg, display: below}
  klagesaker: {label: Klager, display: below}
  godkjenning: {label: Godkjenning, display: below}
*/
select l.*, v.utkast, v.fjernet, v.sperret, v.planlagt_start_dato, v.ankomst_tid, v.ekstern_lege,
  v.ekstern_undersokelse_dato, v.ettersamtale_dato, v.innhold, v.ikke_alvorlig_inngrep,
  v.lempeligere_midler, v.pasientens_uttalelse, v.parorendes_uttalelse, v.begjaerers_uttalelse,
  v.vilkar_tekst, v.tilleggsvilkar_tekst, v.frivillighet_tekst, v.samtykkekompetanse_tekst,
  v.helhetsvurdering, v.hensyn_til_parorende, v.unntak_tekst, v.planlagt_dosering, v.forventet_effekt,
  v.forventede_bivirkninger, v.samlet_tvangsbruk, v.forhandserklaering, v.samrad_tekst,
  v.evalueringsplan, v.ansvarliges_standpunkt, v.merknad,
  vis_kode('{9300}', l.hjemmel) as rettslig_grunnlag,
  coalesce(d.vern_etablert_dato, l.grunnlag_fra_tid::date) as behandlingsstart,
  (
    select concat_ws(', ', vis(mottatt_dato), kodetekst('9290', myndighet))
    from begjaering where id = v.begjaering_id
  ) as om_begjaering,
  nullif(v.tvungen_legeundersokelse, false) as tvungen_legeundersokelse,
  vis_yter(v.undersokt_av_id) as undersokt_av,
  nullif(v.konvertering, false) as konvertering,
  coalesce(vis_enhet(v.til_enhet_id, v.enhet_dato), v.til_institusjon) as overfort_til,
  vis_kode('{9299}', v.tvangsform_endring) as tvangsform_endring,
  vis_kode('{9282}', v.overforing_iverksetting) as overforing_iverksetting,
  nullif(v.patalemyndighet_informert, false) as patalemyndighet_informert,
  nullif(v.iverksetting_utsatt, false) as iverksetting_utsatt,
  vis_koder('{9283,9286,9287,9288,9302,9304,9306}', v.tiltak) as tiltak,
  vis_koder('{9284,9285,9301,9303,9305,9307}', v.tiltaksgrunn) as tiltaksgrunn,
  nullif(v.nattelasing_tillatt, false) as nattelasing_tillatt,
  nullif(v.somatisk_opphold, false) as somatisk_opphold,
  vis_koder('{9254,9258,9260}', v.begrunnelse) as om_begrunnelse,
  vis_koder('{9280}', v.tilleggsvilkar) as tilleggsvilkar,
  vis_koder('{9261,9279}', v.frivillighet) as frivillighet,
  vis_kode('{9313,9316}', v.samtykkekompetanse) as samtykkekompetanse,
  vis_kode('{9262}', v.observasjonstid) as observasjonstid,
  vis_kode('{9263,9264}', v.oppstartsforutsetning) as om_oppstart,
  vis_kode('{9311}', v.parorende_horing) as parorende_horing,
  vis_kode('{9257}', v.parorende_info) as om_parorende,
  vis_yter(v.samrad_med_id) as samrad_med,
  (
    select string_agg(
      concat_ws(', ', legemiddel, styrke, dose, administrasjonsform, case when depot then 'depot' end,
        case when utkast then 'UTKAST' end, case when fjernet then 'FJERNET' end),
      e'\n' order by legemiddel, id)
    from alle_forskrivning where vedtak_id = v.id
  ) as forskrivninger,
  (
    select string_agg(
      concat_ws(', ', vis(gitt_tid), vis_kode('{9269}', mottaker), gitt_til, kodetekst('9265', form), merknad,
        case when utkast then 'UTKAST' end, case when fjernet then 'FJERNET' end),
      e'\n' order by gitt_tid, id)
    from alle_underretning where vedtak_id = v.id
  ) as underretninger,
  (
    select string_agg(
      concat_ws(', ', 'nr. ' || lopenummer,
        vis(start_tid) || coalesce('–' || to_char(slutt_tid, 'DD.MM.YYYY HH24:MI'), ''),
        kodetekst('9272', endring), legemiddel, dose, administrasjonsform, vis_yter(utfort_av_id),
        beskrivelse, merknad, case when avsluttet then 'skjermingen er avsluttet' end,
        case when utkast then 'UTKAST' end, case when fjernet then 'FJERNET' end),
      e'\n' order by lopenummer, start_tid, id)
    from alle_gjennomforing where vedtak_id = v.id
  ) as gjennomforing,
  (
    select string_agg(
      concat_ws(', ', vis(framsatt_tid), 'fra ' || lower(kodetekst('9292', framsatt_av)),
        'til ' || lower(kodetekst('9266', klageinstans)), vis_kode('{9267}', klagestatus),
        'avgjort ' || to_char(avgjort_dato, 'DD.MM.YYYY'), merknad,
        case when utkast then 'UTKAST' end, case when fjernet then 'FJERNET' end),
      e'\n' order by framsatt_tid, id)
    from alle_klage where vedtak_id = v.id
  ) as klagesaker,
  case
    when v.utkast then 'Utkast til vedtak, ikke godkjent av faglig ansvarlig'
    else vis(l.vedtakstid) || ', ' || coalesce(l.ansvarlig, 'faglig ansvarlig er ikke oppgitt')
  end as godkjenning
from vedtaksliste l
join alle_vedtak v on v.id = l.vedtak_id
left join verndel d on d.id = l.grunnlag_id
