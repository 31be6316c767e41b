/*
title: Vedtak uten tidspunkt
severity: advarsel
table: vedtak
source: HIS 80702 kap. 7.2
message: >-
  Vedtaket ({tiltak}) har verken vedtakstid eller iverksettelse. Det hører ikke til noen periode, og
  telles ikke.
action: Registrer når vedtaket ble gjort og satt i verk.
*/
select id as rad_id, i_ord('9275', vedtakstype) as tiltak, coalesce(vedtatt_tid, iverksatt_tid) is null as funn
from vedtak
