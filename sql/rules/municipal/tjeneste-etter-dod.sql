/*
title: Tjenesten er ikke avsluttet ved dødsfallet
severity: advarsel
table: tjeneste
source: IPLOS 3.7 peDodDato, tjTilDato
message: Personen døde {dodsdato}, men tjenestens sluttdato er {slutt_dato}.
action: Avslutt tjenesten senest på dødsdagen.
*/
select id as rad_id, dodsdato, slutt_dato, coalesce(slutt_dato > dodsdato, true) as funn
from tjenesteforlop
where dodsdato is not null
