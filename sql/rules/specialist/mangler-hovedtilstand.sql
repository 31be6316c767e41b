/*
title: En avsluttet episode har ingen hovedtilstand
severity: advarsel
table: episode
source: HIS 1031 element 2157
message: Episoden er avsluttet, men har ingen tilstand med rekkefolge 1.
action: Registrer hovedtilstanden.
*/
select e.id as rad_id, t.episode_id is null as funn
from episode e
left join (select distinct episode_id from tilstand where rekkefolge = 1) t on t.episode_id = e.id
where e.ut_tid is not null or e.type = 'kontakt'
