/*
title: Møtedokument for kontrollkommisjonen
source: Psykisk helsevernforskriften 2026 §§ 5, 47 og 51; HIS 80702 kap. 6
definition: >-
  All tvang i perioden, og alt som er kommet til, endret eller fjernet siden forrige pakke. Dokumentet
  viser bare det som er levert fra journalen.
audience: [commission]
rules: {areas: [coercion, site], period: all}
parameters:
  since:
    label: Nytt siden
    type: time
    help: Regner alt som er lest inn fra da av som nytt. Uten dato regnes det fra forrige pakke.
  siste-besok: {label: Forrige besøk, type: date, help: Dagen kommisjonen sist var på besøk.}
tables:
  pakke_funn: {report: _pakke-funn}
  pakke_punkter: {report: _pakke-punkter}
  pakke_nytt: {report: _pakke-nytt}
  pakke_frister: {report: kontrollfrister, with: {dager-fram: 42}}
  pakke_klager: {report: klager}
  pakke_besok: {report: _pakke-besok}
  pakke_vern: {report: tvungent-vern}
  pakke_vedtak: {report: _pakke-vedtak}
  pakke_logg: {report: gjennomfort-tvang}
  pakke_tidslinje: {report: tidslinje}
  pakke_ukontrollert: {report: _pakke-ukontrollerte-vedtak}
  pakke_mangler: {report: _datamangler}
series: [pakke_punkter, pakke_nytt]
parts:
  - title: Sammendrag
    definition: Godkjente vedtak som er iverksatt i perioden, mot en like lang periode rett før.
    compare: previous-period
    figures:
      - {report: _andre-vedtak-tall, column: etablert, label: Vedtak om tvungent vern}
      - {report: _skjerming, column: antall, label: Vedtak om skjerming}
      - {report: _tvangsmidler, column: antall, label: Vedtak om tvangsmidler}
      - {report: _tvangsbehandling, column: antall, label: Vedtak om behandling}
      - {report: _andre-vedtak-tall, column: pasienter_tvang, label: Pasienter med et av disse tre}
      - {report: _andre-vedtak-tall, column: andre, label: Andre vedtak etter kap. 4 og 4A}
      - {report: _andre-vedtak-tall, column: overforinger, label: Overføringer}
      - {report: _andre-vedtak-tall, column: nodrett, label: Nødrett}
  - title: Varighet og klager
    definition: Hele varigheten av de samme vedtakene, uten tid med ukjent slutt. Klager framsatt, og medhold gitt, i perioden.
    compare: previous-period
    figures:
      - {report: _skjerming, column: dager, label: Døgn med skjerming}
      - {report: _tvangsmidler, column: timer, label: Timer med tvangsmidler}
      - {report: _skjerming, column: uten_slutt, label: Skjerming uten kjent slutt}
      - {report: _tvangsmidler, column: uten_slutt, label: Tvangsmidler uten kjent slutt}
      - {report: _klagetall, column: klager, label: Klager på vedtak av alle typer}
      - {report: _klagetall, column: klager_medhold, label: Klager som fikk medhold}
  - {extends: _pakke-dagsorden}
  - {extends: _pakke-kontrollpunkter}
  - {extends: _pakke-siden-sist}
  - extends: kontrollfrister
    definition: >-
      Frister i perioden og de neste seks ukene. «Ikke registrert» betyr at uttrekket ikke viser noen
      kontroll, ikke at den ikke er gjort.
    from: pakke_frister
    print: [pasient, enhet, frist, kontroll, kilde, fra_dato, status]
  - {extends: _pakke-klager}
  - {extends: _pakke-besok, from: pakke_besok}
  - {extends: _pakke-pasienter}
  - {extends: tidslinje, definition: "", from: pakke_tidslinje}
  - extends: tvangsmidler-protokoll
    definition: ""
    from: pakke_vedtak
    columns: &i_ord
      hastevedtak_tekst: {label: Hastevedtak, display: below}
      vedtakstype_tekst: {label: Type}
      hjemmel_tekst: {label: Grunnlag}
      grunn_tekst: {label: Grunn}
      parorende_informert: {label: Pårør. inform.}
      om_vedtaket: {label: Om vedtaket, display: below}
    print: [pasient, personnummer, pasient_id, enhet, vedtak_id, vedtakstype_tekst, grunn_tekst,
      hjemmel_tekst, vedtatt_tid, ansvarlig, iverksatt_tid, slutt_tid, varighet, begrunnelse_tekst,
      hastevedtak_tekst, logg, om_vedtaket, parorende_informert]
  - extends: skjerming-protokoll
    definition: ""
    from: pakke_vedtak
    columns: *i_ord
    print: [pasient, personnummer, pasient_id, enhet, vedtak_id, vedtakstype_tekst, grunn_tekst,
      hjemmel_tekst, vedtatt_tid, ansvarlig, iverksatt_tid, slutt_tid, gyldig_til_tid, begrunnelse_tekst,
      hastevedtak_tekst, logg, om_vedtaket, parorende_informert]
  - extends: tvangsbehandling-protokoll
    definition: ""
    from: pakke_vedtak
    columns: *i_ord
    print: [pasient, personnummer, pasient_id, enhet, vedtak_id, vedtakstype_tekst, grunn_tekst,
      hjemmel_tekst, vedtatt_tid, ansvarlig, pasient_informert_tid, oppstart_dato, gyldig_til_dato,
      begrunnelse_tekst, annen_behandlingsform, om_vedtaket, parorende_informert]
  - {extends: _pakke-gjennomforing}
  - extends: _vernvedtak
    definition: ""
    from: pakke_vedtak
    columns: &uten_mellomtitler
      pasient: {label: Pasient}
      hjemmel_tekst: {label: Grunnlag}
      grunn_tekst: {label: Grunn}
      parorende_informert: {label: Pårør. inform.}
      vedtakstype_tekst: {label: Type}
      om_vedtaket: {label: Om vedtaket, display: below}
    print: [pasient, enhet, vedtak_id, vedtakstype_tekst, grunn_tekst, vedtatt_tid, ansvarlig,
      begrunnelse_tekst, unntak_tekst, om_vedtaket, parorende_informert]
  - extends: overforinger
    definition: ""
    from: pakke_vedtak
    columns: *uten_mellomtitler
    print: [pasient, enhet, vedtak_id, vedtakstype_tekst, vedtatt_tid, ansvarlig, iverksatt_tid, overfort_til,
      begrunnelse_tekst, unntak_tekst, om_vedtaket, parorende_informert]
  - extends: nodrett
    definition: Holding og ECT på nødrett i perioden.
    from: pakke_vedtak
    columns: *uten_mellomtitler
    print: [pasient, enhet, vedtak_id, vedtakstype_tekst, ansvarlig, iverksatt_tid, slutt_tid, meldt_tid,
      begrunnelse_tekst]
  - extends: andre-vedtak
    definition: Vedtak fattet i perioden som ikke hører hjemme i noen annen liste.
    from: pakke_vedtak
    columns: *uten_mellomtitler
    print: [pasient, enhet, vedtak_id, vedtakstype_tekst, grunn_tekst, hjemmel_tekst, vedtatt_tid, ansvarlig,
      iverksatt_tid, slutt_tid, gyldig_til_dato, begrunnelse_tekst, om_vedtaket, parorende_informert]
  - {extends: _pakke-vern}
  - {extends: _pakke-ukontrollert}
  - {extends: _datamangler, from: pakke_mangler}
  - {extends: _pakke-siden-sist, title: Alt som er nytt siden sist, layout: data, where: hendelse = 'Ny',
     definition: Hver registrering står her i én pakke.}
  - {extends: gjennomfort-tvang, layout: data, from: pakke_logg}
  - {extends: _pakke-feil}
  - {extends: _regler, title: Reglene som er kjørt, appendix: true, layout: data}
*/
