/*
title: Utskrivningsklare pasienter
source: HIS 1149
definition: >-
  Én rad for hver gang en pasient ble utskrivningsklar med en dato i perioden. Dagene er kalenderdager fra
  den datoen til pasienten ble skrevet ut, avmeldt eller døde, også når det skjedde etter perioden; for den som
  fortsatt venter, til i dag. Utfallet er ukjent, og dagene telles ikke, når en ny innleggelse kommer først.
  Tallene bygger på logistikkmeldingene, uten dem som er erstattet eller kansellert, og på uttrekket: en utskrivning
  eller et dødsfall der avslutter ventingen, og en utskrivningsklar-dato der teller når ingen melding dekker de samme
  dagene. Tallene er ikke et betalingsgrunnlag.
audience: [caseworker, registry]
columns:
  pasient_id: {label: Pasient-id, display: data}
  navn: {label: Navn}
  ident: {label: Fødselsnummer}
  sykehus: {label: Sykehus}
  kommune: {label: Kommune}
  innlagt_dato: {label: Innlagt}
  klar_dato: {label: Utskrivningsklar}
  slutt_dato: {label: Til}
  utfall: {label: Utfall}
  dager: {label: Dager}
  melding_id: {label: Meldings-id, display: data}
  episode_id: {label: Episode-id, display: data}
  kilde: {label: Kilde}
sort: [klar_dato, navn, melding_id]
empty: Ingen ble utskrivningsklar i perioden.
*/
select *, klar_dato as dato from utskrivningsklare(:from, :to, :units, :unit_days)
