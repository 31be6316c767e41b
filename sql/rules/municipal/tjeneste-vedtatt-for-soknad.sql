/*
title: Tjenesten er vedtatt før søknaden kom
severity: advarsel
table: tjeneste
source: IPLOS 3.7 tjSoknadDato, tjVedtDato
message: Tjenesten er vedtatt {vedtak_dato}, men søknaden ble mottatt {mottatt_dato}.
action: Kontroller datoene og koblingen til søknaden.
*/
select t.id as rad_id, t.vedtak_dato, s.mottatt_dato, t.vedtak_dato < s.mottatt_dato as funn
from tjeneste t
join soknad s on s.id = t.soknad_id
