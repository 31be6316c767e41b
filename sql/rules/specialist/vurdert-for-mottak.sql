/*
title: Henvisningen er vurdert før den ble mottatt
severity: advarsel
table: henvisning
source: HIS 1031 element 2111
message: Vurderingsdato {vurderingsdato} er før første mottak {mottatt}.
action: >-
  Rett datoene. For en viderehenvisning: registrer ansiennitetsdatoen.
*/
select id as rad_id, vurderingsdato, least(ansiennitetsdato, mottaksdato) as mottatt,
  vurderingsdato < least(ansiennitetsdato, mottaksdato) as funn
from henvisning
where vurderingsdato is not null
