/*
title: Barnets bosituasjon har en kode som ikke skal brukes
severity: advarsel
table: barn_i_boenhet
source: HIS 1031 element 2006
message: >-
  bosituasjon er {bosituasjon}. Bare 1 og 2 brukes ved nye registreringer, og bare de sendes til
  NPR.
action: Registrer bare barn som bor hos pasienten.
*/
select id as rad_id, bosituasjon, bosituasjon not in ('1', '2') as funn from barn_i_boenhet
