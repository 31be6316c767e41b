/*
title: Tjenesten er ikke den som søknaden ga
severity: advarsel
table: tjeneste
source: HIS 80315 PL3.28, PL3.30
message: Tjenesten er av type {tjenestetype}, men søknad {soknad_id} {utfall}.
action: Registrer vedtaket på søknaden, eller rett tjenesten.
*/
select t.id as rad_id, t.soknad_id, t.tjenestetype,
  coalesce('ga type ' || s.gitt_tjenestetype, 'er ikke innvilget') as utfall,
  s.gitt_tjenestetype is distinct from t.tjenestetype as funn
from tjeneste t
join soknadssak s on s.id = t.soknad_id
