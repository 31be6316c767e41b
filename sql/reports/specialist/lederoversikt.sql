/*
title: Lederoversikt for spesialisthelsetjenesten
definition: >-
  Hva som har endret seg, og hva som er utenfor målet. Nøkkeltall til og med siste hele måned som dataene dekker, mot de samme
  månedene året før, med 24 måneder og medianen av dem. Et skifte er en serie på én side av medianen som er for lang
  til å være tilfeldig, eller for få kryssinger av den. Målene kommer fra tabellen maltall. Nøkkeltall som enhetene ikke
  har data for, er utelatt.
audience: [leader]
parameters:
  sektor: {label: Sektor, type: codes, choices: [PHV, BUP, TSB], help: Bare enheter i disse sektorene.}
  indikator:
    label: Ett nøkkeltall, med enhetene side om side
    choices: [ventetid, fristbrudd, ventende, henvisninger, kontakter, ikke-mott, innleggelser, belegg, epikrise, reinnlagt, tvangsinnleggelser, tvangsmidler, beltetimer, avbrutt]
parts:
  - {title: Sammendrag, layout: summary, summary: [{include: _oversikt}]}
  - {title: Enhetene, summary: [{include: _oversikt}]}
*/
