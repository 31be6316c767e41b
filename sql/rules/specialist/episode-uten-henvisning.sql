/*
title: Episoden har ingen henvisning
severity: advarsel
table: episode
source: HIS 1031 I5.11, I5.13; NPR ord 53.1.3
message: >-
  Episoden {hva}. NPR krever en, så episoden sendes med en
  erstatning som bare dekker den selv.
action: >-
  Knytt episoden til henvisningen i journalen. Øyeblikkelig hjelp skal også ha en.
*/
select e.id as rad_id, h.id is null as funn,
  case when e.henvisning_id is null then 'har ingen henvisning' else 'viser ikke til en godkjent henvisning' end as hva
from episode e
left join henvisning h on h.id = e.henvisning_id
