/*
extends: _spesialist
title: Aktivitet
definition: >-
  Kontakter, dagbehandlinger og innleggelser som startet i perioden, fram til nå. Kontaktene omfatter de
  indirekte; direkte er de med en annen kontakttype enn 5. Dagbehandling (opphold med omsorgsnivå 2 eller 3) er
  ingen innleggelse. Avdelingsopphold er én innleggelse når det neste starter høyst 8 timer etter at det forrige
  sluttet, og innleggelsen telles på den første posten. Oppholdsdøgn er dager i perioden der pasienten var
  inneliggende ved midnatt, også på permisjon: høyst ett per natt, på oppholdet som startet sist, og ingen etter
  døden. En midnatt under en overflytting hører til posten som pasienten kom fra. Pasienter er de som hadde en
  kontakt eller et avdelingsopphold i perioden; hver telles én gang per rad og én gang i summen.
columns:
  kontakter: {label: Kontakter, count: kontakt}
  innleggelser: {label: Innleggelser, count: innleggelse}
  oppholdsdogn: {label: Oppholdsdøgn, sum: dogn}
  pasienter: {label: Pasienter, distinct: pasient_id, where: not dagbehandling}
  direkte_kontakter: {label: Direkte kontakter, count: direkte}
  permisjonsdogn: {label: Døgn på permisjon, sum: permisjon}
  dagbehandlinger: {label: Dagbehandlinger, count: dagbehandling}
chart: {kind: bar, title: Pasienter og innleggelser, category: enhet, series: [pasienter, innleggelser]}
*/
select id, pasient_id, enhet_id, sperret, inn_tid::date as dato, inn_tid::date as enhet_dato,
  type = 'kontakt' as kontakt, type = 'kontakt' and kontakttype <> '5' as direkte,
  type = 'opphold' as dagbehandling, false as innleggelse, 0 as dogn, 0 as permisjon,
  henvisning_id is not null as har_henvisning, true as har_slutt
from episode
where (type = 'kontakt' or omsorgsniva in ('2', '3')) and inn_tid >= :from_tid and inn_tid < :to_tid and inn_tid <= :now
union all
select id, pasient_id, enhet_id, sperret, dato, dato, false, false, false, innleggelse, dogn, permisjon,
  har_henvisning, har_slutt
from sengedogn(:from, :to, :now, :cohort is not null)
