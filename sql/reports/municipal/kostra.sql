/*
extends: _timetall
title: Nøkkeltall for omsorgstjenestene, etter KOSTRA
source: Etter SSBs definisjoner
audience: [leader, registry]
definition: >-
  Personer med hjemmetjenester (tjeneste 1, 2, 3, 7, 11 eller 15), tidsbegrenset opphold (8, 18, 19 eller 20) og
  langtidsopphold (21), på periodens siste dag og i løpet av perioden. Minst 35,5 timer gjelder personens timer
  per uke på siste dag, summert over tjenestene 1, 2, 3, 4, 7, 9, 11, 15, 17 og 22 ved alle enheter du har tilgang
  til. En tjeneste som endres på en dag, teller én gang, som den nye. En person kan stå i flere kolonner og ved flere
  enheter, men teller én gang i hver sum. Tallene følger SSBs inndeling, men er ikke SSBs offisielle tall.
group:
  enhet_id: {label: Enhet}
columns:
  mottakere: {label: Alle, band: Personer på siste dag, distinct: pasient_id, where: loper}
  hjemmetjeneste: {label: Hjemmetjenester, band: Personer på siste dag, distinct: pasient_id, where: loper and hjemme}
  tidsbegrenset: {label: Tidsbegrenset opphold, band: Personer på siste dag, distinct: pasient_id, where: loper and kort}
  langtid: {label: Langtidsopphold, band: Personer på siste dag, distinct: pasient_id, where: loper and lang}
  minst_35_5_timer: {label: "Minst 35,5 timer", band: Personer på siste dag, distinct: pasient_id, where: mange_timer}
  hjemmetjeneste_i_perioden: {label: Hjemmetjenester, band: Personer i perioden, distinct: pasient_id, where: hjemme}
  tidsbegrenset_i_perioden: {label: Tidsbegrenset opphold, band: Personer i perioden, distinct: pasient_id, where: kort}
  langtid_i_perioden: {label: Langtidsopphold, band: Personer i perioden, distinct: pasient_id, where: lang}
  tidsbegrensede_opphold: {label: Tidsbegrensede opphold i perioden, count: kort and siste_del}
chart: {kind: bar, category: enhet, series: [hjemmetjeneste, tidsbegrenset, langtid]}
empty: Ingen hadde en tjeneste i perioden.
*/
select t.id, t.pasient_id, t.enhet_id, t.sperret, t.timer_per_uke, t.institusjon_orgnr, t.identifisert, d.loper,
  d.dag as enhet_dato, d.dag = least(t.siste_egne_dag, :until) and (d.loper or not t.fortsetter) as siste_del,
  males_i_timer(t.tjenestetype) as timebasert,
  er_hjemmetjeneste(t.tjenestetype) as hjemme,
  er_tidsbegrenset_opphold(t.tjenestetype) as kort,
  er_langtidsopphold(t.tjenestetype) as lang,
  d.loper and males_i_timer(t.tjenestetype)
    and sum(t.timer_per_uke) filter (where d.loper and males_i_timer(t.tjenestetype))
      over (partition by t.pasient_id) >= 35.5 as mange_timer
from lopende_tjenester(:from, :until) t
-- A service that ran while its unit moved has a row in each place.
left join enhet_periode e on e.id = t.enhet_id
  and e.fra_dato <= least(t.siste_egne_dag, :until) and e.til_dato >= greatest(t.start_dato, :from)
cross join lateral (select least(t.siste_egne_dag, :until, e.til_dato)) s (dag)
cross join lateral (select s.dag, s.dag = :until) d (dag, loper)
