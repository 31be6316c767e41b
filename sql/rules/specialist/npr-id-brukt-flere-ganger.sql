/*
title: To henvisninger har samme NPR-id
severity: feil
table: henvisning
source: HIS 1031 element 2032
message: npr_id {npr_id} er brukt på {antall} henvisninger.
action: Gi hver henvisningsperiode sin egen id.
*/
select id as rad_id, npr_id, count(*) over like_id as antall, count(*) over like_id > 1 as funn
from henvisning
where npr_id is not null
window like_id as (partition by npr_id)
