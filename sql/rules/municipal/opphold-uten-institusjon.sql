/*
title: Oppholdet mangler institusjon
severity: advarsel
table: tjeneste
source: IPLOS 3.7 tjInstOrgnr
message: Tjeneste {tjenestetype} gis i institusjon, men organisasjonsnummeret mangler.
action: Registrer institusjonen på tjenesten.
*/
select id as rad_id, tjenestetype, institusjon_orgnr is null as funn
from tjeneste
where tjenestetype in ('8', '17', '18', '19', '20', '21', '22', '25') and start_dato is not null
