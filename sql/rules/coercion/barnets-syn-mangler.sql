/*
title: Det er ikke kontrollert om barnet er enig i oppholdet
severity: advarsel
table: rettslig_grunnlag
source: psykisk helsevernloven § 2-1 andre ledd
message: >-
  Et barn på {alder} år er innlagt etter andres samtykke fra {fra_tid}. Barnets syn er ikke
  registrert, så det er ikke kontrollert om saken skal til kontrollkommisjonen.
action: Spør barnet, og registrer svaret i barnets_syn.
*/
select id as rad_id, alder, fra_tid, barnets_syn is null and forelagt_kommisjonen_dato is null as funn
from barneopphold
where not (select mangler_i_melding('NPR_VTK', 'rettslig_grunnlag', 'barnets_syn'))
