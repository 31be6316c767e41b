/*
extends: _lederoversikt
title: Lederoversikt for spesialisthelsetjenesten
parameters:
  sektor: {label: Sektor, type: codes, choices: [PHV, BUP, TSB], help: Bare enheter i disse sektorene.}
  indikator:
    label: Ett nøkkeltall, med enhetene side om side
    choices: [ventetid, fristbrudd, ventende, henvisninger, kontakter, ikke-mott, innleggelser, belegg, epikrise, reinnlagt, tvangsinnleggelser, tvangsmidler, beltetimer, avbrutt]
parts:
  - {title: Sammendrag, layout: summary, empty: Ingen av nøkkeltallene har en hel måned med data., summary: [{include: _oversikt}]}
  - {title: Enhetene, summary: [{include: _oversikt}]}
*/
