/*
title: Omfanget er negativt
severity: feil
table: soknad
source: HIS 80315 PL3.27
message: Omfanget det er søkt om, er {omfang_sokt}, og innvilget omfang er {omfang_innvilget}.
action: Rett omfanget på søknaden.
*/
select id as rad_id, omfang_sokt, omfang_innvilget, least(omfang_sokt, omfang_innvilget) < 0 as funn
from soknad
where coalesce(omfang_sokt, omfang_innvilget) is not null
