/*
title: Ledelsesrapport for psykisk helsevern
definition: >-
  Nøkkeltall mot samme periode i fjor, deretter måneder og enheter, og til sist definisjoner og
  datakvalitet. Gjelder enheter i psykisk helsevern for voksne, barn og unge. Indikatorene er laget
  etter de nasjonale, men er ikke de offisielle tallene. Endringen i en andel er i prosentpoeng.
audience: [leader]
parameters:
  sektor: {label: Sektor, type: codes, choices: [PHV, BUP], help: both unless one is given}
defaults: {sektor: "PHV, BUP"}
parts:
  - title: Nøkkeltall
    figures:
      - include: _ledelse-felles
      - report: tvangsinnleggelser
        column: andel_tvang
        label: Tvangsinnleggelser av voksne
        definition: >-
          Av innleggelser av pasienter over 18 år, de der tvungen observasjon eller tvungent psykisk
          helsevern gjaldt ved innleggelsen eller ble etablert innen 24 timer.
        completeness: {label: Innleggelser med rettslig grunnlag, count: har_grunnlag, of: voksen}
      - report: tvangsmiddelandel
        column: andel_tvangsmiddel
        label: Inneliggende med tvangsmiddel
        definition: Av pasienter med avdelingsopphold i perioden, de som fikk minst ett vedtak om tvangsmidler.
        completeness: {label: Vedtak om tvangsmidler med iverksettingstid, count: iverksatt, of: tvangsmiddel}
  - include: _ledelse-per-maned
  - extends: tvangsinnleggelser
    title: Tvangsinnleggelser per måned
    group:
      maned: {label: Måned, months: dato}
    chart: {kind: column, title: Innleggelser av voksne, category: maned, series: [innleggelser, tvangsinnleggelser]}
  - include: _ledelse-per-enhet
  - {extends: tvangsinnleggelser, title: Tvangsinnleggelser per enhet}
  - {extends: tvangsmiddelandel, title: Tvangsmidler per enhet}
  - {title: Definisjoner og datakvalitet, explains: figures, appendix: true}
*/
