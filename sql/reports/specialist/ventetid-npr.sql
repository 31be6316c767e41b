/*
extends: _spesialist
title: Ventetid med NPRs eksklusjoner
definition: >-
  Ventetiden slik vi teller den, og nærmere slik NPR gjør det. Tallene i rapporten ventetid ved siden av de samme uten
  det som NPRs ventelistestatistikk også holder utenfor: ventetider på 0-1 dag, ventetider som sluttet på
  vurderingsdagen, henvisninger uten vurderingsdato, ventetider over ti år, henvisninger vurdert til kontroll,
  øyeblikkelig hjelp, nyfødt, graviditet eller opplæring (utfall 3-7), helsehjelp som startet før mottak, og
  dubletter. En dublett har samme pasient, enhet, fagområde og mottaksdato som en annen henvisning med rett.
  Eksklusjonene er kjent fra annen hånd, så dette er ikke NPRs offisielle tall.
columns:
  avviklet: {label: Avviklet, band: Våre tall, count: avviklet}
  snitt_dager: {label: Snitt dager, band: Våre tall, mean: dager}
  median_dager: {label: Median dager, band: Våre tall, median: dager}
  ventende: {label: Ventende, band: Våre tall, count: not avviklet}
  npr_avviklet: {label: Avviklet, band: Med NPRs eksklusjoner, count: avviklet and hos_npr}
  npr_snitt_dager: {label: Snitt dager, band: Med NPRs eksklusjoner, mean: dager, where: hos_npr}
  npr_median_dager: {label: Median dager, band: Med NPRs eksklusjoner, median: dager, where: hos_npr}
  npr_ventende: {label: Ventende, band: Med NPRs eksklusjoner, count: not avviklet and hos_npr}
  npr_snitt_ventet: {label: Snitt dager ventet, band: Med NPRs eksklusjoner, mean: ventet, where: hos_npr}
chart: {kind: bar, title: Snitt ventetid i dager, category: enhet, series: [snitt_dager, npr_snitt_dager]}
empty: Ingen startet eller ventet på helsehjelp i perioden.
*/
with dublett as (
  -- The one whose help began first is the true one.
  select unnest((array_agg(id order by ventetid_sluttkode is distinct from '1', ventetid_sluttdato, id))[2:]) as id
  from henvisning
  where rett_til_helsehjelp = '3'
  group by pasient_id, enhet_id, fagomrade, mottaksdato
  having count(*) > 1
)
select v.*,
  d.id is null and v.vurderingsdato <= :today and coalesce(v.vurdering_utfall, '') not in ('3', '4', '5', '6', '7')
    and coalesce(v.ansiennitetsdato, v.mottaksdato) >= v.dato - interval '10 years'
    and (not v.avviklet or v.dager > 1 and v.dato <> v.vurderingsdato and v.dato >= v.mottaksdato) as hos_npr
from ventetider(:from, :until) v
left join dublett d using (id)
