/*
title: Innvilget søknad mangler omfang
severity: advarsel
table: soknad
source: HIS 80315 PL3.27, PL8.49
message: Det er søkt om {omfang_sokt}, men innvilget omfang mangler, så alt telles som avslått.
action: Registrer omfanget som ble innvilget.
*/
select id as rad_id, omfang_sokt, omfang_innvilget is null as funn
from soknadssak
where gitt_tjenestetype = tjenestetype and omfang_sokt > 0
