/*
title: Ledelsesrapport for psykisk helsevern
definition: >-
  Nøkkeltall mot samme periode i fjor, deretter de siste 13 månedene og enhetene, og til sist definisjoner og
  datakvalitet. Psykisk helsevern for voksne og for barn og unge (BUP) står hver for seg. Indikatorene er laget
  etter de nasjonale, men er ikke de offisielle tallene. Endringen i en andel er i prosentpoeng.
audience: [leader]
parameters:
  sektor: {label: Sektor, type: codes, choices: [PHV, BUP], help: Begge når ingen er valgt.}
defaults: {sektor: "PHV, BUP"}
parts:
  - title: Nøkkeltall, voksne
    when: sektor=PHV
    with: {sektor: PHV}
    optional: true
    figures:
      - include: _ledelse-felles
      - include: _ledelse-flere
      - include: _ledelse-tvangsinnleggelser
      - include: _ledelse-tvang
  - title: Nøkkeltall, BUP
    when: sektor=BUP
    with: {sektor: BUP}
    optional: true
    figures:
      - include: _ledelse-felles
      - include: _ledelse-flere
      - include: _ledelse-tvang
  - {include: _ledelse-per-maned, when: sektor=PHV, with: {sektor: PHV}, suffix: ", voksne", optional: true}
  - {include: _ledelse-tvangsinnleggelser, when: sektor=PHV, with: {sektor: PHV}, suffix: ", voksne", optional: true}
  - {include: _ledelse-tvang, when: sektor=PHV, with: {sektor: PHV}, suffix: ", voksne", optional: true}
  - {include: _ledelse-per-enhet, when: sektor=PHV, with: {sektor: PHV}, suffix: ", voksne", optional: true}
  - {include: _ledelse-per-maned, when: sektor=BUP, with: {sektor: BUP}, suffix: ", BUP", optional: true}
  - {include: _ledelse-tvang, when: sektor=BUP, with: {sektor: BUP}, suffix: ", BUP", optional: true}
  - {include: _ledelse-per-enhet, when: sektor=BUP, with: {sektor: BUP}, suffix: ", BUP", optional: true}
  - title: Sammendrag
    layout: summary
    empty: Ingen av nøkkeltallene har en hel måned med data.
    appendix: true
    summary:
      - {include: _oversikt, when: sektor=PHV, with: {sektor: PHV}, suffix: ", voksne"}
      - {include: _oversikt, when: sektor=BUP, with: {sektor: BUP}, suffix: ", BUP"}
  - {title: Definisjoner og datakvalitet, explains: figures, appendix: true}
*/
