title: Vedtak etter psykisk helsevernloven
source: HIS 80702 ch. 7
beneath: pasient_id
in_period: >-
  t.vedtatt_tid::date between :from and :to or t.iverksatt_tid::date between :from and :to
  or coalesce(t.vedtatt_tid, t.iverksatt_tid) is null
placed_by: [iverksatt_tid, vedtatt_tid]
lasts_until: >-
  greatest(coalesce(t.opphort_tid, t.gyldig_til_tid),
    (select max(g.start_tid) from store.gjennomforing g where g.vedtak_id = t.id))
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  vedtakstype: {label: Vedtakstype, code: 9275, required: true}
  rettslig_grunnlag_id: {label: Rettslig grunnlag, ref: rettslig_grunnlag}
  lopenummer: {label: Løpenummer, type: integer}
  vedtatt_tid: {label: Vedtatt eller nedtegnet}
  iverksatt_tid: {label: Iverksatt}
  opphort_tid: {label: Opphørte, not_before: iverksatt_tid}
  gyldig_til_tid: {label: Gyldig til}
  faglig_ansvarlig_id: {label: Faglig ansvarlig, ref: tjenesteyter}
  begrunnelse: {label: Begrunnelse, codes: [9254, 9258, 9260]}
  utlosende_arsak: {label: Utløsende årsak, codes: 9255}
  begrunnelse_tekst: {label: Begrunnelse i tekst, privacy: personal}
  parorende_info: {label: Informasjon til nærmeste pårørende, code: 9257}
  pasient_informert_tid: {label: Pasienten ble informert}
  oppstartsforutsetning: {label: Forutsetning for oppstart, code: [9263, 9264]}
  hastevedtak: {label: Hastevedtak, type: flag}
  hastevedtak_av_id: {label: Den som fattet hastevedtaket, ref: tjenesteyter}
  ansvarlig_informert_tid: {label: Faglig ansvarlig ble informert}
  opprettholdt: {label: Hastevedtaket ble opprettholdt, type: flag}
  hastevedtak_tid: {label: Hastevedtaket ble fattet}
  hastevedtak_oppfolging: {label: Hvordan faglig ansvarlig fulgte opp hastevedtaket, code: 9293, outcome: true}
  ansvarliges_standpunkt: {label: Faglig ansvarliges standpunkt til hastevedtaket, privacy: personal}
  pasientens_uttalelse: {label: Pasientens uttalelse, privacy: personal}
  parorende_horing: {label: Om nærmeste pårørende fikk uttale seg, code: 9311}
  parorendes_uttalelse: {label: Nærmeste pårørendes uttalelse, privacy: personal}
  samtykkekompetanse: {label: Samtykkekompetanse, code: [9313, 9316]}
  samtykkekompetanse_tekst: {label: Vurdering av samtykkekompetansen, privacy: personal}
  frivillighet: {label: Om frivillighet er forsøkt, codes: [9261, 9279]}
  frivillighet_tekst: {label: Vurdering av frivillighet, privacy: personal}
  legeundersokelse_dato: {label: Siste legeundersøkelse før vedtaket}
  undersokt_av_id: {label: Den som undersøkte pasienten, ref: tjenesteyter}
  ankomst_tid: {label: "Ankomst til institusjonen (O.., P..)"}
  begjaering_id: {label: "Begjæringen (O.., P..)", ref: begjaering}
  begjaerers_uttalelse: {label: "Uttalelse fra den som begjærte vernet (O.., P..)", privacy: personal}
  ekstern_lege: {label: "Uavhengig lege (O.., P..)", privacy: personal}
  ekstern_undersokelse_dato: {label: "Den uavhengige legens undersøkelse (O.., P..)"}
  tvungen_legeundersokelse: {label: "Den undersøkelsen skjedde med tvang (O.., P..)", type: flag}
  konvertering: {label: "Unntak fra forbudet mot overføring fra frivillig vern (O.., P..)", type: flag}
  tilleggsvilkar: {label: "Oppfylte tilleggsvilkår (O.., P..)", codes: 9280}
  vilkar_tekst: {label: "Vurdering av vilkårene (O.., P..)", privacy: personal}
  tilleggsvilkar_tekst: {label: "Vurdering av tilleggsvilkårene (O.., P..)", privacy: personal}
  helhetsvurdering: {label: "Helhetsvurdering (O.., P.., E..)", privacy: personal}
  iverksetting_utsatt: {label: "Opphøret er utsatt til klagen er avgjort (O31, P31)", type: flag}
  til_enhet_id: {label: "Overføres til egen enhet (E..)", ref: enhet}
  til_institusjon: {label: "Overføres til annen institusjon (E..)"}
  tvangsform_endring: {label: "Endring av tvangsform (E..)", code: 9299, outcome: true}
  overforing_iverksetting: {label: "Når overføringen settes i verk (E..)", code: 9282}
  hensyn_til_parorende: {label: "Vurdering av hensynet til pårørende (E..)", privacy: personal}
  patalemyndighet_informert: {label: "Påtalemyndigheten er informert (E33, E34)", type: flag}
  innhold: {label: "Hva tiltaket går ut på, som skjermingens innhold eller virkemidlene i behandlingen", privacy: personal}
  lempeligere_midler: {label: "Lempeligere midler som er prøvd (T.., V49)", privacy: personal}
  annen_behandlingsform: {label: "Betegnelse på annen behandlingsform (B32, B99)", privacy: personal}
  ikke_alvorlig_inngrep: {label: "Hvorfor den ikke er et alvorlig inngrep (B32, B99)", privacy: personal}
  observasjonstid: {label: Observasjon før vedtaket (B21), code: 9262}
  planlagt_start_dato: {label: Planlagt oppstart (B..)}
  planlagt_dosering: {label: Planlagt type og dosering (B..), privacy: personal}
  forventet_effekt: {label: Forventet effekt (B21), privacy: personal}
  forventede_bivirkninger: {label: Forventede bivirkninger (B21), privacy: personal}
  samlet_tvangsbruk: {label: Forventet virkning av den samlede tvangsbruken (B..), privacy: personal}
  forhandserklaering: {label: Forhåndserklæring og tidligere erfaring med tvang (B..), privacy: personal}
  samrad_med_id: {label: "Truffet i samråd med (B.., ECT)", ref: tjenesteyter}
  samrad_tekst: {label: "Annet helsepersonells oppfatning (B.., ECT)", privacy: personal}
  evalueringsplan: {label: Opplegg for evaluering (B..), privacy: personal}
  somatisk_opphold: {label: Pasienten er midlertidig i somatisk institusjon (B..), type: flag}
  unntak_tekst: {label: Begrunnelse for unntak fra en frist eller et forbud, privacy: personal}
  tiltak: {label: Hva vedtaket omfatter (V..), codes: [9283, 9286, 9287, 9288, 9302, 9304, 9306]}
  tiltaksgrunn: {label: Grunnen til tiltaket (V..), codes: [9284, 9285, 9301, 9303, 9305, 9307]}
  nattelasing_tillatt: {label: Departementet har tillatt nattelåsing (V49), type: flag}
  ettersamtale_dato: {label: Pasienten fikk tilbud om samtale etterpå (loven § 4-2)}
  merknad: {label: Merknad, privacy: personal}
