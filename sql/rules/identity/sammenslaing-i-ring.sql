/*
title: Identitetene viser til hverandre i ring
severity: feil
table: pasient
source: HIS 80508 K6.61
message: >-
  samme_som_id viser til {samme_som_id}, som fører tilbake hit. Ingen av journalene er da
  gjeldende.
action: Fjern samme_som_id på den journalen som er gjeldende.
*/
select p.id as rad_id, p.samme_som_id, p.id = p.pasient_id and neste.pasient_id = p.id as funn
from identitet p
join identitet neste on neste.id = p.samme_som_id
where p.samme_som_id <> p.id
