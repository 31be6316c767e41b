/*
title: Utskrivningsklar dato ligger ikke i et opphold
severity: advarsel
table: episode
source: HIS 1031 element 2145
message: >-
  Pasienten er meldt utskrivningsklar {utskrivningsklar_dato}, men episoden er {type}
  {inn_tid}–{ut_tid}.
action: Rett datoen, eller flytt den til riktig opphold.
*/
select id as rad_id, utskrivningsklar_dato, type, inn_tid, ut_tid,
  type <> 'opphold' or utskrivningsklar_dato < inn_tid::date
    or utskrivningsklar_dato > ut_tid::date as funn
from episode
where utskrivningsklar_dato is not null
