/*
extends: _personliste
title: Søknader som ennå ikke er ferdigbehandlet
source: HIS 80315 PL8.4, PL8.42-44
definition: >-
  Én rad for hver person med en søknad som var mottatt, men ikke avgjort, på periodens siste dag.
  Døde er ikke med. Periodens start har ingen betydning.
parameters:
  type: {label: Tjenestetype, type: codes, code: 9151}
columns:
  uavgjort: {label: Søkt om}
  eldste_dato: {label: Eldste søknad}
  frist: {label: Første frist}
*/
select k.*, treff.uavgjort, treff.eldste_dato, treff.frist, k.kort_sperret or treff.sperret as sperret
from (
  select s.pasient_id, bool_or(s.sperret) as sperret, min(s.mottatt_dato) as eldste_dato,
    min(s.frist) as frist, string_agg(distinct coalesce(n.navn, s.tjenestetype), '; ') as uavgjort
  from uavgjorte_soknader(:until) s
  left join tjenestenavn n on n.id = s.tjenestetype
  where (:type is null or s.tjenestetype = any(:type)) and i_utvalget(:units, :unit_days, s.enhet_id, :until, :until)
  group by s.pasient_id
) treff
join personkort k using (pasient_id)
