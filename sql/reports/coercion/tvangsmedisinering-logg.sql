/*
extends: tvangsbehandling-logg
title: Legemidler gitt uten eget samtykke
source: HIS 80702 I6.112-113
definition: >-
  Hver registrering i loggen til vedtak om legemidler (B21) som er iverksatt i perioden, i
  løpenummerets rekkefølge. Utkast er med og er merket.
where: >-
  vedtakstype = 'B21' and i_perioden(start_tid, :from_tid, :to_tid)
  and (:legemiddel is null or strpos(lower(legemiddel collate norsk), lower(:legemiddel collate norsk)) > 0)
parameters:
  legemiddel: {label: Legemiddel, help: Hele eller en del av navnet.}
columns:
  vedtakstype: {label: Vedtakstype, display: data}
  vedtakstype_tekst: omit
  annen_behandlingsform: omit
  avsluttet_tid: omit
  legemiddel: {label: Legemiddel, band: Logg}
  dose: {label: Dose, band: Logg}
  administrasjonsform: {label: Form, band: Logg}
*/
