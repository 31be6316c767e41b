/*
title: Nøkkeltall for spesialisthelsetjenesten
definition: >-
  Nøkkeltall mot samme periode i fjor, og utviklingen måned for måned. Indikatorene er laget etter de
  nasjonale, men er ikke de offisielle tallene. Endringen i en andel er i prosentpoeng.
audience: [leader]
parameters:
  sektor: {label: Sektor, type: codes, choices: [PHV, BUP, TSB], help: only units in these sectors}
parts:
  - title: Nøkkeltall
    figures:
      - include: _ledelse-felles
  - include: _ledelse-per-maned
  - {title: Definisjoner og datakvalitet, explains: figures, appendix: true}
*/
