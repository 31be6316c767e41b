/*
title: Brudd i loggens løpenumre
severity: advarsel
table: gjennomforing
source: HIS 80702 I6.44, I6.59 og I6.152
message: Registreringen på vedtak {vedtak_id} har løpenummer {lopenummer}, {avvik}.
action: Kontroller at hele loggen er med i uttrekket.
*/
select id as rad_id, vedtak_id, lopenummer,
  case when antall_like > 1 then 'som er brukt flere ganger' else 'men nr. ' || forrige + 1 || ' mangler' end
    as avvik,
  antall_like > 1 or lopenummer - 1 > forrige as funn
from loggnummer
