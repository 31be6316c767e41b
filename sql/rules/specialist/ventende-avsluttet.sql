/*
title: Henvisningen er avsluttet, men ikke ventetiden
severity: advarsel
table: henvisning
source: HIS 1031 element 2034, 2091
message: Henvisningsperioden sluttet {sluttdato}, men ventetiden har ingen sluttdato.
action: Sett sluttdato og sluttkode for ventetiden.
*/
select id as rad_id, sluttdato, coalesce(sluttdato <= :now::date, false) as funn
from apen_ventetid
