/*
title: Pasienten ligger på to poster samtidig
severity: advarsel
table: episode
source: HIS 1031 kap. 5.4
message: >-
  Oppholdet startet {inn_tid}, før et tidligere opphold var avsluttet. Døgnene telles to ganger.
action: Rett tidspunktene, eller avslutt det tidligere oppholdet.
*/
select id as rad_id, inn_tid,
  inn_tid < max(coalesce(ut_tid, 'infinity')) over (
    partition by pasient_id order by inn_tid, ut_tid, id
    rows between unbounded preceding and 1 preceding) as funn
from episode
where type = 'opphold'
