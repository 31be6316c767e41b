/*
title: Tjenesten har sluttdato, men ingen startdato
severity: advarsel
table: tjeneste
source: HIS 80315 kap. 4.9.1.1
message: Tjenesten slutter {slutt_dato}, men har ingen startdato, og telles derfor ikke som mottatt.
action: Registrer startdatoen hvis tjenesten ble gitt.
*/
select id as rad_id, slutt_dato, start_dato is null as funn from tjeneste where slutt_dato is not null
