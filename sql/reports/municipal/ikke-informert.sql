/*
extends: _personliste
title: Tjenestemottakere som ikke har fått informasjon
source: HIS 80315 PL8.7, PL8.42-44
definition: >-
  Én rad for hver person med en tjeneste i perioden som innen periodens slutt ikke har fått alle de angitte
  typene informasjon eller tilbud. Uten noen type listes de som verken har fått informasjon eller tilbud.
parameters:
  type: {label: Type informasjon, type: codes, code: 9502}
  tilbud: {label: Type tilbud, help: Kommunens kode eller navn for tilbudet.}
columns:
  mangler: {label: Har ikke fått}
*/
with gitt as (
  select pasient_id, 'informasjon' as art, upper(type collate norsk) collate "C" as type from gitt_informasjon where dato <= :until
  union all
  select pasient_id, 'tilbud', upper(type collate norsk) collate "C" from gitt_tilbud where dato <= :until
), etterspurt (art, type, navn) as (
  select 'informasjon', kode, coalesce(kodetekst('9502', kode), kode) from unnest(:type) kode
  union all
  select 'tilbud', upper(:tilbud collate norsk) collate "C", 'Tilbud: ' || :tilbud where :tilbud is not null
), mottaker as (
  select pasient_id, bool_and(sperret) as sperret
  from valgte_tjenester(:from, :until, :units, :unit_days)
  group by pasient_id
), treff as (
  select m.pasient_id, m.sperret, string_agg(o.navn, '; ' order by o.navn) as mangler
  from mottaker m
  cross join etterspurt o
  where not exists (select from gitt g where (g.pasient_id, g.art, g.type) = (m.pasient_id, o.art, o.type))
  group by m.pasient_id, m.sperret
  union all
  select m.pasient_id, m.sperret, 'Verken informasjon eller tilbud'
  from mottaker m
  where :type is null and :tilbud is null and not exists (select from gitt g where g.pasient_id = m.pasient_id)
)
select k.*, treff.mangler, k.kort_sperret or treff.sperret as sperret
from treff
join personkort k using (pasient_id)
