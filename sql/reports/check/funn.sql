/*
title: Funn fra kontrollen
definition: >-
  Feil, advarsler og lovkontroller i dataene, med hva som må rettes. En feil betyr at registreringen ikke kan være riktig, og stopper leveranser til registrene. En
  advarsel gjelder noe som er ufullstendig eller usannsynlig. En lovkontroll er et spørsmål til
  kontrollkommisjonen: er registreringen riktig, kan loven være brutt. Med en periode kontrolleres
  de radene som en leveranse eller rapport for perioden ville brukt.
audience: [registry]
rules: {remember: true}
parameters:
  alvor: {label: Alvor, choices: [feil, advarsel, lovkontroll]}
  rule: {label: Regel}
  godtatte: {label: Vis også godtatte funn, choices: [nei, ja], default: nei}
  eksempler: {label: Eksempler fra en regel med over 20 funn, type: integer}
  type: {label: Vedtakstype, code: 9275}
  decided-by: {label: Vedtak fattet av}
parts:
  - {extends: _funnliste, title: Arbeidsliste}
  - {extends: _regler, appendix: true}
*/
