/*
title: Ventetiden har sluttkode, men ingen sluttdato
severity: advarsel
table: henvisning
source: HIS 1031 element 2034
message: >-
  Sluttkoden er {ventetid_sluttkode}, men ventetid_sluttdato mangler. Pasienten telles som
  ventende.
action: Registrer når ventetiden sluttet.
*/
select id as rad_id, ventetid_sluttkode, ventetid_sluttdato is null as funn
from henvisning
where ventetid_sluttkode is not null
