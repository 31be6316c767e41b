/*
title: En død pasient står på venteliste
severity: advarsel
table: henvisning
source: HIS 1031 element 2034, 2035
message: Pasienten døde {dodsdato}, men ventetiden for henvisningen mottatt {mottaksdato} er ikke avsluttet.
action: Sett sluttdato og sluttkode for ventetiden, og avslutt henvisningen.
*/
select h.id as rad_id, h.mottaksdato, p.dodsdato, coalesce(p.dodsdato <= :now::date, false) as funn
from apen_ventetid h
join person p on p.id = h.pasient_id
