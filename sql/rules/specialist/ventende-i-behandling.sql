/*
title: Pasienten er i behandling, men står fortsatt på venteliste
severity: advarsel
table: henvisning
source: pasient- og brukerrettighetsloven § 2-2a; HIS 1031 element 2034
message: >-
  Henvisningen mottatt {mottaksdato} har ingen sluttdato for ventetiden, men pasienten fikk helsehjelp {dag} {hvor}.
action: Sett sluttdato og sluttkode for ventetiden, eller avslutt henvisningen om den er en dublett.
*/
with helsehjelp as not materialized (
  select pasient_id, enhet_id, henvisning_id, inn_tid::date as dag
  from episode
  where (type = 'opphold' or kontakttype is distinct from '5') and hastegrad is distinct from '1' and inn_tid <= :now
), pa_henvisningen as (
  select henvisning_id, max(dag) as dag from helsehjelp
  where henvisning_id in (select id from apen_ventetid)
  group by 1
), ved_enheten as (
  select pasient_id, enhet_id, max(dag) as dag from helsehjelp
  where pasient_id in (select pasient_id from apen_ventetid)
  group by 1, 2
)
select h.id as rad_id, h.mottaksdato, coalesce(p.dag, e.dag) as dag,
  case when p.dag is not null then 'på denne henvisningen' else 'ved samme enhet' end as hvor,
  coalesce(p.dag, e.dag) is not null as funn
from apen_ventetid h
left join pa_henvisningen p on p.henvisning_id = h.id
left join ved_enheten e on e.pasient_id = h.pasient_id and e.enhet_id = h.enhet_id and e.dag > h.mottaksdato
where coalesce(h.sluttdato > :now::date, true)
