/*
title: Tjenesten mangler søknad
severity: advarsel
table: tjeneste
source: IPLOS 3.7 tjSoknadDato
message: >-
  IPLOS krever søknadsdato for tjeneste {tjenestetype}, men tjenesten viser ikke til noen søknad.
action: Knytt tjenesten til søknaden som den bygger på.
*/
select id as rad_id, tjenestetype, soknad_id is null as funn
from tjeneste
where tjenestetype in ('1', '2', '3', '4', '5', '7', '8', '9', '11', '15', '17', '18', '19', '20', '21', '22', '29')
