/*
title: Journaler med manglende eller fiktiv identitet
source: HIS 80507 K4.8
audience: [registry, caseworker]
definition: >-
  Én rad for hver person der fornavn eller etternavn mangler, navnet er fiktivt, eller fødselsnummer mangler. Et
  D-nummer godtas; et hjelpenummer eller et annet nummer gjør det ikke. Et hemmelig navn regnes ikke som manglende,
  og en tidligere identitet som er slått sammen med en ny, er ikke med. Med enhet listes de som har noe
  registrert der.
columns:
  pasient_id: {label: Pasient-id}
  navn: {label: Navn}
  ident: {label: Nummer}
  fodselsdato: {label: Født}
  mangler_navn: {label: Navn mangler}
  fiktivt_navn: {label: Navnet er fiktivt}
  mangler_nummer: {label: Fødselsnummer mangler}
where: mangler_navn or fiktivt_navn or mangler_nummer
sort: [navn, pasient_id]
empty: Alle journaler har navn og fødselsnummer eller D-nummer.
*/
select id as pasient_id, navn, ident, fodselsdato, fiktivt_navn, sperret,
  not hemmelig_navn and (fornavn is null or etternavn is null) as mangler_navn,
  not coalesce(nummertype in ('1', '2') and nummertype(personnummer) in ('1', '2'), false) as mangler_nummer
from pasient
