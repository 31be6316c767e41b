/*
extends: _spesialist
title: Aktivitet
definition: >-
  Kontakter og innleggelser som startet i perioden. Avdelingsopphold er én innleggelse når det neste
  starter høyst 8 timer etter at det forrige sluttet, og innleggelsen telles på den første posten.
  Oppholdsdøgn er dager i perioden der pasienten var inneliggende ved midnatt. Pasienter er de som
  hadde en kontakt eller et opphold i perioden; hver telles én gang per rad og én gang i summen.
columns:
  kontakter: {label: Kontakter, count: kontakt}
  innleggelser: {label: Innleggelser, count: innleggelse}
  oppholdsdogn: {label: Oppholdsdøgn, sum: dogn}
  pasienter: {label: Pasienter, distinct: pasient_id}
chart: {kind: bar, title: Pasienter og innleggelser, category: enhet, series: [pasienter, innleggelser]}
*/
select id, pasient_id, enhet_id, sperret, inn_tid::date as dato, true as kontakt, false as innleggelse,
  0 as dogn, henvisning_id is not null as har_henvisning, true as har_slutt
from episode
where type = 'kontakt' and inn_tid >= :from_tid and inn_tid < :to_tid
union all
-- A stay is cut at each month's start, or for a cohort at each day's, so that every piece belongs
-- to one month and one membership.
select case when s.dato = o.inn then o.id else o.id || ' ' || (s.dato - o.inn) end, o.pasient_id,
  o.enhet_id, o.sperret, s.dato, false, o.forste and s.dato = o.inn,
  least(s.neste, o.ut, :to + 1) - s.dato, o.henvisning_id is not null, o.ut_tid is not null
from (
  select *, inn_tid::date as inn, greatest(inn_tid, coalesce(ut_tid, :now))::date as ut,
    case when :cohort is null then 'month' else 'day' end as stykke,
    case when :cohort is null then interval '1 month' else interval '1 day' end as lengde
  from opphold
  where inn_tid < :to_tid and greatest(inn_tid, coalesce(ut_tid, :now)) >= :from_tid
) o
cross join lateral (
  select greatest(start::date, o.inn, :from) as dato, (start + o.lengde)::date as neste
  from generate_series(
    date_trunc(o.stykke, greatest(o.inn, :from)::timestamp), least(o.ut, :to)::timestamp, o.lengde) start
) s
