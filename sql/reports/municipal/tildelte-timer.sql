/*
title: Tildelte timer i perioden
audience: [leader, caseworker, registry]
definition: >-
  Hvor mange timer vedtakene gir i perioden. Timer per uke, delt på sju, for hver hele dag i perioden fram til nå da
  tjenesten løp. Dette er timene i vedtakene, ikke de utførte. Det gjelder tjenestene som måles i timer: 1, 2, 3, 4,
  7, 9, 11, 15, 17 og 22. En tjeneste slutter senest på dødsdagen, og en som endres på en dag, teller den dagen som
  den nye. Personer med en tjeneste uten timetall står også for seg: for dem er summen for lav.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151, column: tjenestetype}
warning: >-
  select 'Noen har hatt to tjenester av samme type ved samme enhet samtidig, og timene er lagt sammen. Se regelen overlappende-tjenester.'
  where har_doble_timer(:from, :until, :units)
group:
  enhet_id: {label: Enhet}
  tjenestetype: {label: Tjenestetype, code: 9151}
subtotals: true
columns:
  timer: {label: Timer, sum: timer}
  mottakere: {label: Mottakere, distinct: pasient_id}
  uten_timetall: {label: Mottakere uten timetall, distinct: pasient_id, where: timer is null}
chart: none
empty: Ingen hadde en timebasert tjeneste i perioden.
*/
select id, pasient_id, enhet_id, sperret, dato, dato as enhet_dato, tjenestetype,
  case when sikre_datoer and timer_per_uke >= 0 then timer_per_uke * (neste_dato - dato) / 7 end as timer
from tjenestedeler(:from, least(:to, :today - 1), :cohort is not null)
where males_i_timer(tjenestetype)
