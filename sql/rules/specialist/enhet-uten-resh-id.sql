/*
title: En enhet i spesialisthelsetjenesten mangler RESH-id
severity: advarsel
table: enhet
source: HIS 1031 element 2021-2023, 2029-2031
message: Enheten har ingen resh_id, som NPR krever.
action: Hent id-en fra RESH, og registrer den på enheten.
*/
-- A unit without a sector, such as the top one, is sent along with the others of its institution.
select id as rad_id, resh_id is null as funn
from enhet
where id in (select id from enhet_periode where sektor in ('PHV', 'BUP', 'TSB'))
  or sektor is null and id is distinct from orgnr
    and virksomhet_id in (select virksomhet_id from enhet where id in (select enhet_id from spesialistenhet))
