/*
title: Enhetene ligger under hverandre i ring
severity: feil
table: enhet
source: HIS 80508 K6.36-41
message: Enheten ligger under {overordnet_id}, som selv ligger under denne enheten.
action: Rett overordnet_id i enhetsregisteret.
*/
select e.id as rad_id, e.overordnet_id,
  exists (select from enhet_tre t where t.enhet_id = e.overordnet_id and t.over_id = e.id) as funn
from alle_enhet e
