/*
title: Uavgjorte søknader
definition: Søknader som var mottatt, men ikke avgjort, på periodens siste dag.
group:
  enhet_id: {label: Enhet}
columns:
  uavgjorte: {label: Uavgjorte søknader, count: true}
  over_frist: {label: Over fristen, count: frist < :to}
*/
select *, :to as dato from uavgjorte_soknader(:to)
