/*
title: Langt færre rader enn i forrige leveranse
severity: advarsel
table: enhet
source: Leveransene er kumulative, så det som er levert, skal normalt leveres igjen
message: >-
  Enheten hadde {levert} rader i tabellen {levert_tabell} i leveranse {leveranse_id}, men har nå bare
  {lagret} for den samme perioden, {fra}–{til}.
action: Kontroller om uttrekket er fullstendig, eller om radene er flyttet til en annen enhet.
*/
with lagret as (
  select s.enhet_id, s.tabell, count(*) as antall
  from sist_levert s
  join (
    select 'episode' as tabell, enhet_id, inn_tid::date as forste,
      (case type when 'kontakt' then inn_tid else ut_tid end)::date as siste
    from episode
    union all
    select 'vedtak', enhet_id, least(vedtatt_tid, iverksatt_tid)::date,
      greatest(vedtatt_tid, iverksatt_tid)::date
    from vedtak
    union all
    select 'tjeneste', enhet_id, coalesce(start_dato, vedtak_dato), slutt_dato from tjeneste
  ) r on r.tabell = s.tabell and r.enhet_id = s.enhet_id
    and coalesce(r.forste <= s.til, true) and coalesce(r.siste >= s.fra, true)
  where exists (select from sist_levert)
  group by 1, 2
)
-- A fall of a quarter, and of at least five rows.
select s.enhet_id as rad_id, s.tabell as levert_tabell, s.leveranse_id, s.fra, s.til,
  s.antall as levert, coalesce(l.antall, 0) as lagret,
  s.antall - coalesce(l.antall, 0) >= greatest(5, s.antall / 4.0) as funn
from sist_levert s
left join lagret l using (enhet_id, tabell)
