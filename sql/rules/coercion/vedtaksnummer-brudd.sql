/*
title: Brudd i vedtakenes løpenumre
severity: advarsel
table: vedtak
source: HIS 80702 kap. 7.4.3, 7.5.3 og 7.6.3
message: Vedtaket har løpenummer {lopenummer}, {avvik}.
action: Kontroller at alle vedtak under dette rettslige grunnlaget er med i uttrekket.
*/
-- An extract may begin in the middle of a series, so the first number can be any.
select id as rad_id, lopenummer,
  case when antall_like > 1 then 'som er brukt flere ganger' else 'og det forrige er ' || forrige end as avvik,
  antall_like > 1 or lopenummer - 1 > forrige as funn
from vedtaksnummer
