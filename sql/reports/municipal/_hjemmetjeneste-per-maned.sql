/*
title: Mottakere av hjemmetjenester ved hver måneds slutt
definition: Personer med tjeneste 1, 2, 3, 7, 11 eller 15 på siste dag i hver måned.
group:
  maned: {label: Måned, months: dato}
columns:
  hjemmetjeneste: {label: Hjemmetjenester, distinct: pasient_id}
*/
select t.id || ' ' || (m.til - 1) as id, t.pasient_id, t.enhet_id, t.sperret, m.til - 1 as dato, m.til - 1 as enhet_dato
from lopende_tjenester(:from, :until) t
join biter(:from, :until, false) m on m.til - 1 between t.start_dato and coalesce(t.siste_egne_dag, 'infinity')
where er_hjemmetjeneste(t.tjenestetype)
