/*
title: Samme diagnose er registrert to ganger
severity: advarsel
table: diagnose
source: IPLOS 3.7 DIAGNOSE
message: Personen hadde allerede samme diagnose da denne ble registrert fra {fra_dato}.
action: Fjern den ene, eller avslutt den forrige.
*/
select id as rad_id, fra_dato, max(coalesce(til_dato, 'infinity')) over tidligere >= fra_dato as funn
from diagnose
window tidligere as (
  partition by pasient_id, kodeverk, upper(replace(kode, '.', '')) order by fra_dato, id rows between unbounded preceding and 1 preceding)
