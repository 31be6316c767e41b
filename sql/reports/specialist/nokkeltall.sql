/*
title: Nøkkeltall for spesialisthelsetjenesten
definition: >-
  Nøkkeltall mot samme periode i fjor, og utviklingen de siste 13 månedene. Indikatorene er laget etter de
  nasjonale, men er ikke de offisielle tallene. Endringen i en andel er i prosentpoeng.
audience: [leader]
parameters:
  sektor: {label: Sektor, type: codes, choices: [PHV, BUP, TSB], help: Bare enheter i disse sektorene.}
parts:
  - title: Nøkkeltall
    figures:
      - include: _ledelse-felles
      - include: _ledelse-tvangsinnleggelser
      - include: _ledelse-tvang
  - include: _ledelse-per-maned
  - {title: Definisjoner og datakvalitet, explains: figures, appendix: true}
*/
