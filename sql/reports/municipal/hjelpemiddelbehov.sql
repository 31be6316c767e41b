/*
extends: _personliste
title: Personer som venter på et hjelpemiddel
source: HIS 80315 PL8.5, PL8.42-44
definition: >-
  Én rad for hver person som på periodens siste dag hadde et meldt behov for et hjelpemiddel som ikke var
  utlevert. Behov som er falt bort, og personer som er døde, er ikke med.
parameters:
  type: {label: Hjelpemiddel, type: codes, help: "Ord i betegnelsen, eller starten på koden."}
columns:
  hjelpemidler: {label: Venter på}
  behov_dato: {label: Første behov meldt}
*/
select k.*, treff.hjelpemidler, treff.behov_dato, k.kort_sperret or treff.sperret as sperret
from (
  select pasient_id, bool_or(sperret) as sperret, min(behov_dato) as behov_dato,
    string_agg(type, '; ' order by behov_dato, id) as hjelpemidler
  from hjelpemiddel
  where (behov_dato <= :until or behov_dato is null and utlevert_dato is null and innlevert_dato is null)
    and coalesce(least(utlevert_dato, innlevert_dato, behov_opphort_dato), 'infinity') > :until
    and er_hjelpemiddel(type, kode, :type)
  group by pasient_id
) treff
join personkort k using (pasient_id)
where k.dodsdato is null or k.dodsdato > :until
