/*
title: Svarene om sprøytebruk motsier hverandre
severity: advarsel
table: russituasjon
source: HIS 1031 element 2057, 2060, 2062, 2083
message: brukt_sproyter er 2 (nei), men {svar} viser sprøytebruk.
action: Gå gjennom svarene med pasienten, og rett dem.
*/
select *, svar <> '' as funn
from (
  select id as rad_id, concat_ws(', ',
    case when alder_forste_sproyte <> 99 then 'alder_forste_sproyte' end,
    case when sproytebruk in ('2', '3', '4', '5') then 'sproytebruk' end,
    case when id in (select russituasjon_id from rusmiddel where inntaksmate = '2')
      then 'rusmiddelets inntaksmate' end) as svar
  from russituasjon
  where brukt_sproyter = '2'
) r
