/*
title: Møtedokument for kontrollkommisjonen
source: Psykisk helsevernforskriften 2026 §§ 5 og 47; HIS 80702 ch. 6
definition: >-
  Alle vedtak om tvang i perioden, med det som bør ses nærmere på først. Dokumentet viser bare det
  som er levert fra journalen. Delen «Hva datagrunnlaget mangler» sier hva som ikke er kontrollert.
audience: [commission]
rules: {areas: [coercion, site]}
parts:
  - title: Sammendrag
    definition: Godkjente vedtak som er iverksatt i perioden, mot en like lang periode rett før.
    compare: previous-period
    chart: {kind: bar, title: Vedtak og pasienter, category: nokkeltall, series: [verdi, forrige]}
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
    definition: For de samme vedtakene. Tid uten kjent slutt er ikke med.
    compare: previous-period
    figures:
      - {report: _skjerming, column: dager, label: Døgn med skjerming}
      - {report: _tvangsmidler, column: timer, label: Timer med tvangsmidler}
      - {report: _skjerming, column: uten_slutt, label: Skjerming uten kjent slutt}
      - {report: _tvangsmidler, column: uten_slutt, label: Tvangsmidler uten kjent slutt}
      - {report: _andre-vedtak-tall, column: klager, label: Klager på vedtak av alle typer}
      - {report: _andre-vedtak-tall, column: klager_medhold, label: Klager som fikk medhold}
  - {extends: kontrollpunkter}
  - extends: kontrollfrister
    definition: >-
      Frister i perioden og de neste seks ukene, og klager som er uavgjort etter to uker. «Ikke
      registrert» betyr at uttrekket ikke viser noen kontroll, ikke at den ikke er gjort.
    with: {dager-fram: 42}
  - {extends: tvungent-vern}
  - {extends: _vernvedtak}
  - {extends: overforinger}
  - {extends: nodrett}
  - {extends: skjerming-protokoll}
  - {extends: tvangsmidler-protokoll}
  - {extends: tvangsbehandling-protokoll}
  - {extends: andre-vedtak}
  - {extends: tidslinje}
  - {extends: _datamangler}
  - extends: kontrollpunkter
    title: Feil og mangler i registreringen
    definition: Det som bør rettes i journalen.
    empty: Reglene som hadde data, fant ingen feil eller mangler.
    where: alvor <> 'lovkontroll'
    columns:
      melding: {label: Funn}
      kilde: {label: Kilde, display: data}
      alvor: {label: Alvor}
  - {extends: _regler, title: Reglene som er kjørt, appendix: true}
*/
