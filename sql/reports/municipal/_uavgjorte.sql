/*
title: Uavgjorte søknader
definition: Søknader som var mottatt, men ikke avgjort, på periodens siste dag, fra personer som var i live.
group:
  enhet_id: {label: Enhet}
columns:
  uavgjorte: {label: Uavgjorte søknader, count: true}
  over_frist: {label: Over fristen, count: frist < :until}
*/
select id, pasient_id, enhet_id, sperret, frist, :until as dato, :until as enhet_dato from uavgjorte_soknader(:until)
