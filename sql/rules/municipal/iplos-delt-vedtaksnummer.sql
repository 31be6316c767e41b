/*
title: Ett vedtaksnummer er brukt for flere personer
severity: feil
table: any
source: IPLOS 3.7 tjVeID
message: Vedtaksnummer {iplos_vedtak_id} er også brukt for en annen person.
action: Gi hvert vedtak sitt eget nummer.
*/
select s.tabell, s.id as rad_id, s.iplos_vedtak_id,
  min(s.pasient_id) over nummer <> max(s.pasient_id) over nummer as funn
from iplos_sak s
left join enhet_periode e on e.id = s.enhet_id and s.forste_dag between e.fra_dato and e.til_dato
where s.iplos_vedtak_id is not null
window nummer as (partition by e.kommunenummer, s.iplos_vedtak_id)
