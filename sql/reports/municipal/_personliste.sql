/*
title: Personliste
definition: Felles oppsett for søk som finner journaler. Spørringen kobler treffene til personkort.
source: HIS 80315 PL8.42-44
audience: [caseworker]
parameters:
  oppsett:
    label: Oppsett
    choices: [tjenester, parorende, journal]
    default: tjenester
    help: Hva som skrives ut om hver person, i tillegg til navn, nummer, adresse og telefon.
columns:
  pasient_id: {label: Pasient-id, display: data}
  navn: {label: Navn}
  ident: {label: Fødselsnummer}
  adresse: {label: Adresse}
  telefon: {label: Telefon}
  dodsdato: {label: Død}
  tjenester_sokt: {label: "Søkt, ikke ferdigbehandlet", display: below, when: oppsett=tjenester}
  tjenester_innvilget: {label: "Innvilget, ikke avsluttet", display: below, when: oppsett=tjenester}
  tjenester_avsluttet: {label: Avsluttet, display: below, when: oppsett=tjenester}
  parorende: {label: Pårørende, display: below, when: oppsett=parorende}
  journal_opprettet_dato: {label: Journal opprettet, when: oppsett=journal}
  journal_avsluttet_dato: {label: Journal avsluttet, when: oppsett=journal}
sort: [navn, pasient_id]
empty: Søket fant ingen journaler.
*/
select k.*, k.kort_sperret as sperret from personkort k
