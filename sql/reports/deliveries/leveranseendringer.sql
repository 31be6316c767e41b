/*
title: Endringer fra leveranse til leveranse
definition: >-
  Hvor mange rader hver enhet har i hver leveranse som dekker noe av perioden, og hvor mange som er
  nye, endret eller borte siden forrige leveranse av samme melding for samme enhet og en overlappende
  periode. Pasientrader står på enheten som leverte.
audience: [registry]
personal: false
empty: Ingen leveranser dekker perioden.
parameters:
  leveranse: {label: Leveranse, type: integer, column: leveranse}
columns:
  leveranse: {label: Leveranse}
  forrige: {label: Sammenlignet med}
  meldingstype: {label: Melding}
  enhet_id: {label: Enhet-id, display: data}
  enhet: {label: Enhet}
  tabell: {label: Tabell}
  antall: {label: Rader}
  nye: {label: Nye}
  endrede: {label: Endrede}
  borte: {label: Borte}
sort: ["leveranse:desc", meldingstype, enhet, tabell]
*/
select t.leveranse_id as leveranse, t.forrige_id as forrige, t.meldingstype, t.enhet_id,
  coalesce(e.navn, t.enhet_id collate "default") as enhet, t.tabell, t.antall, t.nye, t.endrede, t.borte
from leveransetelling t
left join alle_enhet e on e.id = t.enhet_id
where t.fra <= :to and t.til >= :from
