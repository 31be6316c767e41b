/*
extends: _personliste
title: Langtidsbeboere uten årsstatus
source: HIS 80315 PL8.11, PL8.42-44
definition: >-
  Én rad for hver person med langtidsopphold i institusjon (tjeneste 21) på periodens siste dag, som da ikke
  hadde fått årsstatus registrert etter den angitte datoen. Uten dato brukes dagen ett år tidligere.
parameters:
  etter: {label: Ikke registrert etter, type: date}
columns:
  beboer_fra_dato: {label: Beboer fra}
  siste_arsstatus_dato: {label: Siste årsstatus}
*/
select k.*, beboer.fra_dato as beboer_fra_dato, siste.dato as siste_arsstatus_dato,
  k.kort_sperret or beboer.sperret or coalesce(siste.sperret, false) as sperret
from (
  select pasient_id, min(start_dato) as fra_dato, bool_or(sperret) as sperret
  from valgte_tjenester(:until, :until, :units, :unit_days)
  where er_langtidsopphold(tjenestetype)
  group by pasient_id
) beboer
left join (
  select distinct on (pasient_id) pasient_id, dato, sperret
  from arsstatus where dato <= :until order by pasient_id, dato desc, sperret
) siste using (pasient_id)
join personkort k using (pasient_id)
where siste.dato is null or siste.dato <= coalesce(:etter, :until - interval '1 year')
