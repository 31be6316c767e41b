/*
title: Antall uker gravid kan ikke stemme
severity: feil
table: russituasjon
source: HIS 1031 element 2037
message: uker_gravid er {uker_gravid}, og graviditet er {graviditet}.
action: Oppgi 0–45 uker, og bare for den som er gravid.
*/
select id as rad_id, uker_gravid, graviditet,
  uker_gravid not between 0 and 45 or (uker_gravid > 0 and graviditet = '2') as funn
from russituasjon
where uker_gravid is not null
