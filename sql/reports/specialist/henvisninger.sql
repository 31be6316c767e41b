/*
extends: _spesialist
title: Nye henvisninger og avslag
definition: >-
  Henvisninger mottatt i perioden, og utfallet av rettighetsvurderingen fram til nå. Avslått er de som ikke fikk
  rett til helsehjelp (kode 4 eller 5), og de som ble avvist uten vurdering. Andelen er av dem som fikk rett eller
  avslag. Øyeblikkelig hjelp og annet som ikke skal rettighetsvurderes (kode 6), og henvisninger uten utfall, står
  for seg: er de siste mange, sier andelen lite.
source: pasient- og brukerrettighetsloven § 2-2a
columns:
  henvisninger: {label: Henvisninger, count: "true"}
  pasienter: {label: Pasienter, distinct: pasient_id}
  uten_vurdering: {label: Skal ikke vurderes, count: utfall = 'unntatt'}
  uten_utfall: {label: Uten utfall, count: utfall is null}
  avgjort: {label: Avgjort, count: "utfall in ('rett', 'avslag')"}
  avslatt: {label: Avslått, count: utfall = 'avslag'}
  andel_avslatt: {label: Andel avslått, share: [avslatt, avgjort]}
chart: {kind: bar, title: Henvisninger og avslag, category: enhet, series: [henvisninger, avslatt]}
empty: Ingen henvisninger ble mottatt i perioden.
*/
select id, pasient_id, enhet_id, sperret, mottaksdato as dato, mottaksdato as enhet_dato,
  case
    when rett_til_helsehjelp = '6' and avvist_kode is null then 'unntatt'
    when vurderingsdato > :today then null
    when rett_til_helsehjelp = '3' then 'rett'
    when rett_til_helsehjelp in ('4', '5') or avvist_kode is not null then 'avslag'
  end as utfall
from henvisning
where mottaksdato between :from and :until
