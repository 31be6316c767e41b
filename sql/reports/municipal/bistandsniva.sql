/*
title: Samlet bistandsbehov i tre nivåer
source: Kommunens egne vekter i tabellen bistandsvekt
audience: [leader, caseworker, registry]
definition: >-
  Personer med en tjeneste på periodens siste dag, etter det vektede gjennomsnittet av skårene 1-5 som da gjaldt.
  Bare variabler med vekt teller, og skår 9 holdes utenfor. Et gjennomsnitt til og med første grense er noe behov,
  til og med andre grense middels, og over den omfattende. Vektene og grensene er kommunens egne, så dette er
  ikke SSBs samlemål.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151, column: tjenestetype}
  noe: {label: Øvre grense for noe behov, type: decimal, default: 2}
  middels: {label: Øvre grense for middels behov, type: decimal, default: 3}
group:
  tjenestetype: {label: Tjenestetype, code: 9151}
columns:
  mottakere: {label: Mottakere, distinct: pasient_id}
  noe: {label: Noe, band: Bistandsbehov, distinct: pasient_id, where: snitt <= :noe}
  middels: {label: Middels, band: Bistandsbehov, distinct: pasient_id, where: snitt > :noe and snitt <= :middels}
  omfattende: {label: Omfattende, band: Bistandsbehov, distinct: pasient_id, where: "snitt > greatest(:noe, :middels)"}
  ikke_vurdert: {label: Ikke vurdert, band: Bistandsbehov, distinct: pasient_id, where: snitt is null}
chart: {kind: stacked-bar, category: tjenestetype_tekst, series: [noe, middels, omfattende, ikke_vurdert]}
empty: >-
  Ingen tall: enten har kommunen ikke levert vekter i tabellen bistandsvekt, eller så hadde ingen en tjeneste på
  periodens siste dag.
*/
with vekt as not materialized (
  select variabel, max(vekt) as vekt from bistandsvekt where vekt > 0 group by variabel
), behov as (
  select f.pasient_id, sum(v.vekt * f.verdi::integer) / sum(v.vekt) as snitt
  from siste_funksjoner(:until) f
  join vekt v using (variabel)
  where f.verdi in ('1', '2', '3', '4', '5')
  group by f.pasient_id
)
select t.id, t.pasient_id, t.enhet_id, t.sperret, t.tjenestetype, b.snitt, :until as dato, :until as enhet_dato
from lopende_tjenester(:until, :until) t
left join behov b using (pasient_id)
where exists (select from vekt)
