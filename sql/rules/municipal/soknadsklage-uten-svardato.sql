/*
title: Klagen er avgjort, men ikke besvart
severity: advarsel
table: soknadsklage
source: IPLOS 3.7 tjKlageBesvart
message: Klagen fra {mottatt_dato} har et endelig utfall, men ingen dato for svaret.
action: Registrer når klagen ble besvart.
*/
select id as rad_id, mottatt_dato, besvart_dato is null as funn
from soknadsklage
where 'innvilget' in (utfall_saksbehandler, utfall_nemnd)
  or coalesce(utfall_fylkeslege, utfall_statsforvalter) is not null
