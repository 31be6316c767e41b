/*
title: Ledelsesrapport for rusbehandling
definition: >-
  Nøkkeltall mot samme periode i fjor, deretter de siste 13 månedene og enhetene, og til sist definisjoner og
  datakvalitet. Gjelder enheter i tverrfaglig spesialisert rusbehandling. Indikatorene er laget etter
  de nasjonale, men er ikke de offisielle tallene. Endringen i en andel er i prosentpoeng.
audience: [leader]
parameters:
  sektor: {label: Sektor, type: codes, choices: [TSB]}
defaults: {sektor: TSB}
parts:
  - title: Nøkkeltall
    figures:
      - include: _ledelse-felles
      - include: _ledelse-flere
      - report: avbrutt-rusbehandling
        column: andel_avbrutt
        label: Avbrutt behandling
        definition: >-
          Av behandlinger som sluttet i perioden etter avtale eller ensidig, de som pasienten eller behandleren avbrøt.
        completeness: {label: Avsluttede med registrert måte, count: mate is not null}
      - report: tilbakehold-rus
        column: pasienter
        label: Pasienter holdt tilbake
        definition: Pasienter som var holdt tilbake etter §§ 10-2 til 10-4 minst én dag i perioden.
      - report: tilbakehold-rus
        column: dogn_uten_samtykke
        label: Døgn holdt tilbake uten samtykke
        definition: Midnatter i perioden under tilbakehold etter § 10-2 eller § 10-3.
      - report: _kartlagte
        column: kartlagte
        label: Kartlagte pasienter
        definition: Pasienter med minst én kartlegging av russituasjonen i perioden.
        completeness: {label: Kartlagte med minst ett rusmiddel oppgitt, count: har_rusmiddel}
      - report: _kartlagte
        column: andel_sproyter
        label: Har brukt sprøyter
        definition: Av dem som svarte ja eller nei ved siste kartlegging i perioden, de som svarte ja.
        completeness: {label: Kartlagte som svarte ja eller nei, count: svarte}
  - include: _ledelse-per-maned
  - extends: avbrutt-rusbehandling
    title: Avbrudd per måned
    months: 13
    optional: true
    group:
      maned: {label: Måned, months: dato}
    chart: {kind: line, title: Andel avbrutt, category: maned, series: [andel_avbrutt]}
  - include: _ledelse-per-enhet
  - {extends: avbrutt-rusbehandling, title: Avbrudd per enhet, optional: true}
  - {extends: tilbakehold-rus, title: Tilbakehold per enhet, optional: true}
  - extends: rusmidler
  - {title: Sammendrag, layout: summary, empty: Ingen av nøkkeltallene har en hel måned med data., appendix: true, summary: [{include: _oversikt}]}
  - {title: Definisjoner og datakvalitet, explains: figures, appendix: true}
*/
