/*
title: Opphør før vedtakstiden, uten iverksettelse
severity: advarsel
table: vedtak
source: HIS 80702 ch. 7.5.3
message: >-
  Tiltaket opphørte {slutt_tid}, før vedtaket ble skrevet ned {vedtatt_tid}, og iverksettelsen
  mangler. Varigheten er ukjent.
action: Registrer når tiltaket ble satt i verk.
*/
select id as rad_id, slutt_tid, vedtatt_tid, iverksatt_tid is null and slutt_tid < vedtatt_tid as funn
from vedtaksforlop
where familie in ('S', 'T') and slutt_tid is not null
