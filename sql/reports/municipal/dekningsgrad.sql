/*
title: Dekningsgrad etter alder
source: Etter SSBs definisjoner
audience: [leader, registry]
definition: >-
  Personer med en tjeneste på periodens siste dag, i prosent av innbyggerne i samme aldersgruppe. Hjemmetjenester er
  tjeneste 1, 2, 3, 7, 11 og 15, og institusjon er 8, 18, 19, 20 og 21. Folketallet er det siste i tabellen befolkning
  til og med dagen etter, for den øverste av de valgte enhetene som har et. Mottakere som det ikke finnes noe folketall
  for, fordi alderen er ukjent eller enheten eller aldersgruppen mangler, står for seg.
warning: >-
  select 'Noen rader i tabellen befolkning spenner over flere aldersgrupper, og er ikke med.'
  where exists (select from folketall(:until) where aldersgruppe is null)
  union all
  select 'Folketallet er mer enn ett år eldre enn periodens siste dag.'
  where exists (select from folketall(:until) f join befolkning b using (id) where b.dato < :until - interval '1 year')
group:
  aldersgruppe: {label: Alder}
columns:
  innbyggere: {label: Innbyggere, sum: innbyggere, personal: false}
  mottakere: {label: Personer, band: Alle tjenester, distinct: pasient_id, where: dekket}
  andel_mottakere: {label: Andel, band: Alle tjenester, share: [mottakere, innbyggere]}
  hjemmetjeneste: {label: Personer, band: Hjemmetjenester, distinct: pasient_id, where: dekket and hjemme}
  andel_hjemmetjeneste: {label: Andel, band: Hjemmetjenester, share: [hjemmetjeneste, innbyggere]}
  institusjon: {label: Personer, band: Institusjon, distinct: pasient_id, where: dekket and institusjon}
  andel_institusjon: {label: Andel, band: Institusjon, share: [institusjon, innbyggere]}
  uten_folketall: {label: Mottakere uten folketall, distinct: pasient_id, where: not dekket}
chart: {kind: column, category: aldersgruppe, series: [andel_hjemmetjeneste, andel_institusjon]}
empty: Verken folketall eller mottakere er registrert.
*/
with tre as (
  select enhet_id, over_id, avstand from enhet_tre_periode where :until between fra_dato and til_dato
), valgt as (
  select * from folketall(:until)
  where aldersgruppe is not null and (:unit is null or enhet_id in (select enhet_id from tre where over_id = :unit))
), folk as (
  select * from valgt v
  where not exists (
    select from tre t join valgt o on o.enhet_id = t.over_id where t.enhet_id = v.enhet_id and t.avstand > 0)
)
select 'befolkning ' || id as id, null::text collate "C" as pasient_id, enhet_id, false as sperret, :until as dato,
  :until as enhet_dato, aldersgruppe, antall as innbyggere, true as dekket, false as hjemme, false as institusjon
from folk
union all
select t.id, t.pasient_id, t.enhet_id, t.sperret, :until, :until, a.gruppe, null, d.enhet_id is not null,
  er_hjemmetjeneste(t.tjenestetype), er_tidsbegrenset_opphold(t.tjenestetype) or er_langtidsopphold(t.tjenestetype)
from lopende_tjenester(:until, :until) t
cross join lateral (select aldersgruppe(t.fodt_tidligst, t.fodt_senest, :until) offset 0) a (gruppe)
left join (select distinct t.enhet_id, f.aldersgruppe from folk f join tre t on t.over_id = f.enhet_id) d
  on d.enhet_id = t.enhet_id and d.aldersgruppe = a.gruppe
