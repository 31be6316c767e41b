/*
title: Episoden ligger utenfor henvisningsperioden
severity: advarsel
table: episode
source: HIS 1031 element 2054, 2091
message: >-
  Episoden ({inn_tid}–{ut_tid}) ligger utenfor henvisning {henvisning_id}
  ({mottaksdato}–{sluttdato}).
action: Rett datoene, eller knytt episoden til riktig henvisning.
*/
select e.id as rad_id, e.inn_tid, e.ut_tid, e.henvisning_id, h.mottaksdato, h.sluttdato,
  e.inn_tid::date < h.mottaksdato
    or coalesce(e.ut_tid, case e.type when 'opphold' then :now else e.inn_tid end)::date > h.sluttdato
    as funn
from episode e
join henvisning h on h.id = e.henvisning_id
