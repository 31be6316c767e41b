/*
title: Epikrisen er sendt før start eller uten samtykke
severity: advarsel
table: episode
source: HIS 1031 element 2024, 2397
message: >-
  Epikrisen er sendt {epikrise_dato}. Episoden startet {inn_tid}, og epikrise_samtykke er
  {epikrise_samtykke}.
action: Rett datoen eller samtykket.
*/
select id as rad_id, epikrise_dato, inn_tid, epikrise_samtykke,
  epikrise_dato < inn_tid::date or epikrise_samtykke = '4' as funn
from episode
where epikrise_dato is not null
