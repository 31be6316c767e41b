/*
extends: _spesialist
title: Liggetid
definition: >-
  Hvor lenge innleggelsene varer. Innleggelser som sluttet i perioden, på posten som skrev ut. Liggetiden er antall
  midnatter fra innleggelsen på den første posten til utskrivningen fra den siste, med permisjoner, og ikke lenger enn
  til dødsdagen. Dagbehandling er ikke med. Pågående er innleggelser som ikke var avsluttet ved periodens slutt, på
  sin første post: de er utenfor snitt og median, så lange og uavsluttede opphold vises først når de skrives ut.
columns:
  utskrivninger: {label: Utskrivninger, count: utskrevet}
  snitt_dogn: {label: Snitt, band: Liggetid i døgn, mean: dogn}
  median_dogn: {label: Median, band: Liggetid i døgn, median: dogn}
  hoyst_1_dogn: {label: Høyst 1 døgn, band: Utskrevet etter, count: dogn <= 1}
  over_30_dogn: {label: Over 30 døgn, band: Utskrevet etter, count: dogn > 30}
  pagaende: {label: Pågående, count: not utskrevet}
chart: {kind: bar, title: Liggetid i døgn, category: enhet, series: [snitt_dogn, median_dogn]}
empty: Ingen var innlagt i perioden.
*/
select id, pasient_id, enhet_id, sperret, ut_tid::date as dato, ut_tid::date as enhet_dato, true as utskrevet,
  case when sikre_tider and ut_tid >= inn_tid and coalesce(dodsdato >= innleggelse_inn_tid::date, true)
    then least(ut_tid::date, dodsdato) - innleggelse_inn_tid::date
  end as dogn
from utskrivning
where ut_tid >= :from_tid and ut_tid < :to_tid and ut_tid <= :now
union all
select id, pasient_id, enhet_id, sperret, :until, least(:until, ut_tid::date), false, null
from innleggelse
where sikre_tider and inn_tid < :to_tid and inn_tid <= :now and coalesce(dodsdato > :until, true)
  and coalesce(innleggelse_ut_tid >= :to_tid or innleggelse_ut_tid > :now, true)
