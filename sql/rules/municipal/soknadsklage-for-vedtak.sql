/*
title: Klagen kom før vedtaket
severity: advarsel
table: soknadsklage
source: HIS 80315 kap. 3.4.3; IPLOS 3.7 tjKlageMottatt
message: Klagen ble mottatt {mottatt_dato}, men søknaden ble mottatt {sokt_dato} og har vedtaksdato {vedtak_dato}.
action: Kontroller datoene. Er vedtaket gjort om etter klagen, skal det merkes som avgjort etter klage.
*/
-- A decision made after a complaint has replaced the one that was complained about.
select k.id as rad_id, k.mottatt_dato, s.mottatt_dato as sokt_dato, s.vedtak_dato,
  coalesce(k.mottatt_dato < case when s.etter_klage then s.mottatt_dato else s.vedtak_dato end, true) as funn
from soknadsklage k
join soknad s on s.id = k.soknad_id
