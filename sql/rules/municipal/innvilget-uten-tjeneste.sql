/*
title: Innvilget søknad har ingen tjeneste
severity: advarsel
table: soknad
source: HIS 80315 PL3.30, PL3.40
message: >-
  Tjeneste {gitt_tjenestetype} ble innvilget {vedtak_dato}, men er ikke registrert, og kommer ikke med til IPLOS.
action: Opprett tjenesteperioden, og knytt den til søknaden.
*/
select s.id as rad_id, s.gitt_tjenestetype, s.vedtak_dato, v.soknad_id is not null as funn
from soknadssak s
left join ventende_tjenester(:now::date) v on v.soknad_id = s.id and v.tjeneste_id is null
where s.utfall = 'innvilget'
