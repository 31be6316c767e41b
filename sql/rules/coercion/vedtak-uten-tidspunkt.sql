/*
title: Vedtak uten tidspunkt
severity: advarsel
table: vedtak
source: HIS 80702 ch. 7.2
message: >-
  Vedtaket ({vedtakstype}) har verken vedtakstid eller iverksettelse. Det står i alle lister, men
  telles ikke i noen periode.
action: Registrer når vedtaket ble gjort og satt i verk.
*/
select id as rad_id, vedtakstype, coalesce(vedtatt_tid, iverksatt_tid) is null as funn
from vedtak
