/*
title: Noe er innvilget på en søknad som ikke er innvilget
severity: advarsel
table: soknad
source: HIS 80315 PL3.27-28
message: >-
  Utfallet er {utfall}, men innvilget tjeneste er {innvilget_tjenestetype} og innvilget omfang {omfang_innvilget}.
action: Sett utfallet til innvilget hvis søknaden helt eller delvis ble innvilget.
*/
select id as rad_id, utfall, innvilget_tjenestetype, omfang_innvilget, utfall is distinct from 'innvilget' as funn
from soknad
where innvilget_tjenestetype is not null or omfang_innvilget > 0
