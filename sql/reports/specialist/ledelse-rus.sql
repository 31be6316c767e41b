/*
title: Ledelsesrapport for rusbehandling
definition: >-
  Nøkkeltall mot samme periode i fjor, deretter måneder og enheter, og til sist definisjoner og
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
  - include: _ledelse-per-enhet
  - extends: rusmidler
  - {title: Definisjoner og datakvalitet, explains: figures, appendix: true}
*/
