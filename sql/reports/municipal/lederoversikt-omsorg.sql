/*
extends: _lederoversikt
title: Lederoversikt for helse- og omsorgstjenestene
parameters:
  indikator:
    label: Ett nøkkeltall, med enhetene side om side
    choices: [hjemmetjenester, timer, institusjonsdogn, oyeblikkelig-hjelp, soknader, behandlingstid, etter-frist, iverksettingstid]
parts:
  - {title: Sammendrag, layout: summary, empty: Ingen av nøkkeltallene har en hel måned med data., summary: [{include: _oversikt-omsorg}]}
  - {title: Enhetene, summary: [{include: _oversikt-omsorg}]}
*/
