/*
title: Mottakere per måned
definition: >-
  Personer som hadde tjenesten minst én dag i måneden. Summen teller hver person én gang for hele perioden.
group:
  maned: {label: Måned, months: dato}
columns:
  hjemmetjeneste: {label: Hjemmetjenester, distinct: pasient_id, where: hjemme}
  tidsbegrenset: {label: Tidsbegrenset opphold, distinct: pasient_id, where: kort}
  langtid: {label: Langtidsopphold, distinct: pasient_id, where: lang}
chart: {kind: line, category: maned, series: [hjemmetjeneste, tidsbegrenset, langtid]}
empty: Ingen hadde en tjeneste i perioden.
*/
select t.id, t.pasient_id, t.enhet_id, t.sperret, t.dato, t.dato as enhet_dato,
  er_hjemmetjeneste(t.tjenestetype) as hjemme,
  er_tidsbegrenset_opphold(t.tjenestetype) as kort,
  er_langtidsopphold(t.tjenestetype) as lang
from tjenestedeler(:from, :until, :cohort is not null) t
