/*
title: Episoden ligger etter dødsdatoen eller før fødselen
severity: advarsel
table: episode
source: HIS 1031 element 2154
message: Episoden ({inn_tid}–{ut_tid}) {avvik}.
action: Kontroller at episoden står på riktig pasient, og rett datoene.
*/
select e.id as rad_id, e.inn_tid, e.ut_tid,
  case when e.inn_tid::date < p.fodselsdato then 'startet før pasienten ble født'
    else 'varer til etter dødsdatoen ' || vis(p.dodsdato) end as avvik,
  e.inn_tid::date < p.fodselsdato
    or p.dodsdato < coalesce(e.ut_tid, case e.type when 'opphold' then :now else e.inn_tid end)::date
    as funn
from episode e
join pasient p on p.id = e.pasient_id
