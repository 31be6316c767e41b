/*
title: En enhet i spesialisthelsetjenesten mangler RESH-id
severity: advarsel
table: enhet
source: HIS 1031 element 2021-2023, 2029-2031
message: Enheten hører til {sektor}, men har ingen resh_id.
action: Hent id-en fra RESH, og registrer den på enheten.
*/
select id as rad_id, sektor, resh_id is null as funn
from enhet
where sektor in ('PHV', 'BUP', 'TSB')
