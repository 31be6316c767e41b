/*
title: Tjenesten startet før vedtaket
severity: advarsel
table: tjeneste
source: HIS 80315 PL3.16, PL3.30
message: Tjenesten startet {start_dato}, men ble vedtatt {vedtak_dato}.
action: Kontroller datoene. Var det et hastetiltak, kan de være riktige.
*/
-- Emergency measures are by nature decided afterwards.
select id as rad_id, start_dato, vedtak_dato, start_dato < vedtak_dato as funn
from tjeneste
where start_dato is not null and tjenestetype not in ('23', '25')
