/*
title: Vekten kan ikke brukes
severity: advarsel
table: bistandsvekt
source: Rapporten bistandsniva
message: >-
  Variabel {variabel} har vekten {vekt} og står i {rader} rader. Negative vekter brukes ikke, og av flere brukes den
  største.
action: Gi hver variabel én vekt, som ikke er negativ.
*/
select id as rad_id, variabel, vekt, count(*) over samme as rader, vekt < 0 or count(*) over samme > 1 as funn
from bistandsvekt
window samme as (partition by variabel)
