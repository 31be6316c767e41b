/*
title: Raden kunne ikke leses inn
severity: feil
table: any
scope: none
source: Uttrekksformatet
message: "Raden ble avvist ved innlesing fra {kilde} ({sted}): {arsak}."
action: Rett raden i kildesystemet og les den inn på nytt. En rad som ikke skal med, frafalles med «helserapport rejected --dismiss {nummer}».
examines: select from avvist_rad union all select from noe_lagret
*/
select tabell, rad_id, nummer, kilde, concat_ws(', ', fil, 'linje ' || linje) as sted, arsak, frafalt as godtatt
from avvist_rad
