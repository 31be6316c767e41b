/*
title: To sett personopplysninger gjelder samtidig
severity: advarsel
table: personopplysning
source: IPLOS 3.7 poFraDato, poTilDato
message: Opplysningene fra {fra_dato} gjelder fortsatt når de neste starter {neste_dato}. De neste brukes.
action: Avslutt opplysningene dagen før de neste, eller fjern det ene settet.
*/
select id as rad_id, fra_dato, lead(fra_dato) over person as neste_dato,
  lead(fra_dato) over person <= coalesce(til_dato, fra_dato) as funn
from personopplysning
window person as (partition by pasient_id order by fra_dato, id)
