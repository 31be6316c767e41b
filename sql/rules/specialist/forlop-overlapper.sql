/*
title: Pasienten er i to pakkeforløp samtidig
severity: advarsel
table: pakkeforlop
source: kodeverk 9329, kode 224
message: >-
  Forløpet startet {startdato}, mens et tidligere forløp ennå ikke var avsluttet.
action: >-
  Avslutt det tidligere forløpet med en hendelse av type X.
*/
select id as rad_id, startdato,
  startdato < max(enhet_til_dato) over (
    partition by pasient_id order by startdato, enhet_til_dato, id rows between unbounded preceding and 1 preceding) as funn
from pakkeforlop
