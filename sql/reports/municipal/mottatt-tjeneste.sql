/*
extends: _personliste
title: Personer som har mottatt en tjeneste
source: HIS 80315 PL8.3, PL8.42-44
definition: >-
  Én rad for hver person med en tjeneste som løp minst én dag i perioden. En tjeneste som er innvilget,
  men ikke startet, er ikke mottatt. En tjeneste slutter senest på dødsdagen.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151}
columns:
  mottatt: {label: Mottatt i perioden}
*/
select k.*, treff.mottatt, k.kort_sperret or treff.sperret as sperret
from (
  select t.pasient_id, bool_or(t.sperret) as sperret,
    string_agg(distinct coalesce(n.navn, t.tjenestetype), '; ') as mottatt
  from valgte_tjenester(:from, :until, :units, :unit_days) t
  left join tjenestenavn n on n.id = t.tjenestetype
  where :type is null or t.tjenestetype = any(:type)
  group by t.pasient_id
) treff
join personkort k using (pasient_id)
