/*
title: Fristen er før søknaden kom
severity: advarsel
table: soknad
source: HIS 80315 PL3.15
message: Fristen er {frist}, men søknaden ble mottatt {mottatt_dato}.
action: Rett fristen eller mottaksdatoen.
*/
select id as rad_id, frist, mottatt_dato, frist < mottatt_dato as funn from soknad where frist is not null
