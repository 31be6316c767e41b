/*
title: Ventetiden er avsluttet uten sluttkode
severity: feil
table: henvisning
source: HIS 1031 element 2035
message: Ventetiden sluttet {ventetid_sluttdato}, men ventetid_sluttkode mangler.
action: Registrer hvorfor ventetiden sluttet.
*/
select id as rad_id, ventetid_sluttdato, ventetid_sluttkode is null as funn
from henvisning
where ventetid_sluttdato is not null
