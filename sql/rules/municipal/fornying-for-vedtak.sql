/*
title: Vedtaket skal fornyes før det er fattet
severity: advarsel
table: soknad
source: HIS 80315 PL3.27
message: Vedtaket skal fornyes {fornyes_dato}, men vedtaksdatoen er {vedtak_dato}.
action: Rett datoen for fornying, eller registrer vedtaket.
*/
select id as rad_id, fornyes_dato, vedtak_dato, coalesce(fornyes_dato < vedtak_dato, true) as funn
from soknad
where fornyes_dato is not null
