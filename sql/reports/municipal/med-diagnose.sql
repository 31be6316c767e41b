/*
extends: _personliste
title: Personer med en diagnose
source: HIS 80315 PL8.10, PL8.42-44
definition: >-
  Én rad for hver person med en diagnose som gjaldt minst én dag i perioden, og senest til dødsdagen. En kode
  finner også kodene under seg (F00 finner F00.1); punktum og store eller små bokstaver har ingen betydning.
  Samme kode kan finnes både i ICPC-2 og i ICD-10, så velg kodeverk når begge er i bruk.
parameters:
  type: {label: Diagnosekode, type: codes}
  kodeverk: {label: Kodeverk, choices: [ICPC-2, ICD-10]}
columns:
  diagnoser: {label: Diagnoser}
*/
select k.*, treff.diagnoser, k.kort_sperret or treff.sperret as sperret
from (
  select pasient_id, bool_or(sperret) as sperret,
    string_agg(distinct concat_ws(' ', kode, kodetekst(kodeverk, kode)) || ' (' || kodeverk || ')', '; ') as diagnoser
  from diagnose
  where fra_dato <= :until and (til_dato is null or til_dato >= :from)
    and (:kodeverk is null or kodeverk = :kodeverk)
    and (:type is null or exists (
      select from unnest(:type) sokt
      where starts_with(upper(replace(kode, '.', '')), upper(replace(sokt, '.', '')))))
  group by pasient_id
) treff
join personkort k using (pasient_id)
where k.dodsdato is null or k.dodsdato >= :from
