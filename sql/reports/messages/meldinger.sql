/*
extends: _personliste
title: Meldinger til og fra andre virksomheter
source: HIS 80315 PL8.8, PL8.42-44
definition: >-
  Én rad for hver melding som er laget i perioden, med endringer og kanselleringer. Med en enhet vises enhetens egne
  meldinger og meldingene om enhetens pasienter; i pleie og omsorg er det de som fikk en tjeneste der i perioden.
  Navnet hentes fra uttrekket, aldri fra meldingen. Meldingene
  forteller ikke når de kom fram eller hvem som førte dem inn i journalen; tiden er avsenderens, og ansvarlig er
  den som meldingen oppgir.
audience: [caseworker, registry]
parameters:
  type: {label: Meldingstype, type: codes, column: meldingstype}
  oppsett:
    label: Oppsett
    choices: [meldinger, tjenester, parorende, journal]
    default: meldinger
    help: Hva som skrives ut om personen under hver melding.
columns:
  adresse: {label: Adresse, display: below}
  telefon: {label: Telefon, display: below}
  dodsdato: {label: Død, display: data}
  tid: {label: Sendt}
  retning: {label: Retning}
  meldingstype: {label: Type, code: meldingstype}
  tilstand: {label: Status}
  avsender: {label: Fra}
  mottaker: {label: Til}
  ansvarlig: {label: Ansvarlig}
  svar: {label: Svar på henvisningen, display: below}
  melding_id: {label: Meldings-id, display: data}
sort: [tid, melding_id]
empty: Ingen meldinger i perioden.
*/
select m.id as melding_id, m.pasient_id, m.navn, m.ident, m.tid, m.dato, m.meldingstype, m.tilstand, m.avsender,
  m.mottaker, m.ansvarlig, m.enhet_id, m.dato as enhet_dato,
  case when m.sendt and m.mottatt then 'intern' when m.sendt then 'sendt' else 'mottatt' end as retning,
  coalesce(kodetekst('henvisningssvar', m.svar), m.svar collate "default") as svar,
  case when :oppsett <> 'meldinger' then k.adresse end as adresse,
  case when :oppsett <> 'meldinger' then k.telefon end as telefon,
  k.dodsdato, k.tjenester_sokt, k.tjenester_innvilget, k.tjenester_avsluttet, k.parorende,
  k.journal_opprettet_dato, k.journal_avsluttet_dato,
  m.sperret or (:oppsett <> 'meldinger' and coalesce(k.kort_sperret, false)) as sperret
from melding_med_navn m
left join personkort k using (pasient_id)
where m.tid >= :from_tid and m.tid < :to_tid and m.tid <= :now
  and (i_utvalget(:units, :unit_days, m.avsender_enhet_id, m.dato, m.dato)
    or i_utvalget(:units, :unit_days, m.mottaker_enhet_id, m.dato, m.dato)
    or m.pasient_id in (select pasient_id from valgte_tjenester(:from, :until, :units, :unit_days))
    or m.id in (
      select x.id
      from melding x
      join pasient_enhet p using (pasient_id)
      join enhet_periode e on e.id = p.enhet_id and x.dato between e.fra_dato and e.til_dato
      where e.sektor is distinct from 'PLO' and i_utvalget(:units, :unit_days, p.enhet_id, x.dato, x.dato)))
