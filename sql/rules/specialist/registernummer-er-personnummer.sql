/*
title: Nummeret til registeret inneholder personnummeret
severity: feil
table: pasient
source: NPR ord 53.1.3, pasientNr og enhetID
message: >-
  npr_pasientnummer eller iplos_personnummer inneholder personnummeret, som bare identmeldingen
  kan ha.
action: >-
  Oppgi løpenummeret som registeret kjenner, eller la kolonnen stå tom.
*/
select n.pasient_id as rad_id, bool_or(strpos(n.nummer, ltrim(i.personnummer, '0')) > 0) as funn
from overtatt_pasientnummer n
join identitet i on i.pasient_id = n.pasient_id and length(i.personnummer) = 11
group by 1
