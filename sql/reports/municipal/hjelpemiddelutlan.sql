/*
extends: _personliste
title: Personer med hjelpemidler på utlån
source: HIS 80315 PL8.6, PL8.42-44
definition: >-
  Én rad for hver person med et hjelpemiddel som var utlevert, og ikke levert tilbake, ved utgangen av
  periodens siste dag. Døde er med, siden hjelpemiddelet skal hentes.
parameters:
  type: {label: Hjelpemiddel, type: codes, help: "Ord i betegnelsen, eller starten på koden."}
columns:
  hjelpemidler: {label: På utlån}
  utlevert_dato: {label: Først utlevert}
*/
select k.*, treff.hjelpemidler, treff.utlevert_dato, k.kort_sperret or treff.sperret as sperret
from (
  select pasient_id, bool_or(sperret) as sperret, min(utlevert_dato) as utlevert_dato,
    string_agg(type || case when antall > 1 then ' (' || antall || ' stk.)' else '' end, '; '
      order by utlevert_dato, id) as hjelpemidler
  from hjelpemiddel
  where utlevert_dato <= :until and (innlevert_dato is null or innlevert_dato > :until)
    and er_hjelpemiddel(type, kode, :type)
  group by pasient_id
) treff
join personkort k using (pasient_id)
