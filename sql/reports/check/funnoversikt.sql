/*
title: Oversikt over funn
definition: Funnene fra kontrollen per regel og per enhet, utviklingen over tid, og arbeidslisten.
audience: [registry]
rules: {remember: true}
parameters:
  alvor: {label: Alvor, choices: [feil, advarsel, lovkontroll]}
  rule: {label: Regel}
  godtatte: {label: Vis også godtatte funn, choices: [nei, ja], default: nei}
parts:
  - extends: _funnantall
    title: Per regel
    group:
      alvor: {label: Alvor, personal: false, order: "array_position(array['feil', 'lovkontroll', 'advarsel'], alvor)"}
      regel: {label: Regel, personal: false}
      tittel: {label: Kontroll, personal: false}
  - extends: _funnantall
    title: Per enhet
    group:
      enhet_id: {label: Enhet, names: enhet}
  - {extends: _funnutvikling}
  - extends: _funnliste
    title: Arbeidsliste
    columns:
      nokkel: {label: Nøkkel, display: data}
*/
