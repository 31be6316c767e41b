/*
title: Pasientsøk
source: HIS 80506 K7.196; HIS 80508 K6.62
audience: [commission, caseworker]
definition: >-
  Pasienter som har registreringer på enhetene, og som har alle ordene i søket i navnet sitt. En
  pasient med skjermet navn finnes bare på fødselsnummer eller pasient-id. Navnet det søkes på, logges
  ikke; det gjør pasientene som vises.
parameters:
  navn: {label: Navn, help: Hele eller deler av navnet.}
columns:
  navn: {label: Navn}
  ident: {label: Fødselsnummer}
  fodselsdato: {label: Født}
  pasient_id: {label: Pasient-id}
sort: [navn, pasient_id]
empty: Ingen pasienter passer til søket.
*/
select p.navn, p.ident, p.fodselsdato, p.id as pasient_id, p.sperret
from pasient p
where :navn is null or not exists (
  select from regexp_split_to_table(lower(:navn collate norsk), '[\s,]+') ord
  where strpos(lower(coalesce(p.navn, '')), ord) = 0)
