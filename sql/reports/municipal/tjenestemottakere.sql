/*
extends: _timetall
title: Tjenestemottakere etter tjeneste og alder
source: IPLOS
audience: [leader, caseworker, registry]
definition: >-
  Personer med en tjeneste som på periodens siste dag var startet og ikke avsluttet før den dagen, og som ikke
  var døde før den dagen. Alderen er tatt samme dag. En person med flere tjenester teller én gang i hver sum.
  En tjeneste som endres den dagen, teller som den nye. Periodens start har ingen betydning.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151, column: tjenestetype}
group:
  tjenestetype: {label: Tjenestetype, code: 9151}
  aldersgruppe: {label: Alder}
subtotals: true
columns:
  mottakere: {label: Mottakere, distinct: pasient_id}
  timer_per_uke: {label: Timer per uke, sum: timer_per_uke}
chart: none
empty: Ingen hadde en tjeneste på periodens siste dag.
*/
select id, pasient_id, enhet_id, sperret, tjenestetype, timer_per_uke, :until as dato, :until as enhet_dato,
  aldersgruppe(fodt_tidligst, fodt_senest, :until) as aldersgruppe
from lopende_tjenester(:until, :until)
