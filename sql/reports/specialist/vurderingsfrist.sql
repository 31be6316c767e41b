/*
extends: _spesialist
title: Vurdering innen ti virkedager
definition: >-
  Hvor mange henvisninger som vurderes innen ti virkedager. Henvisninger mottatt i perioden, uten dem som ikke skal
  rettighetsvurderes (kode 6). Virkedager er mandag til fredag utenom helligdager, 1. mai og 17. mai, regnet fra dagen
  etter mottaksdato. Andelen er av de vurderte, også når vurderingen kom etter perioden, og av dem som ikke er vurdert
  selv om fristen er ute: de er fristbrudd. Utenfor andelen står de som ennå har frist, de som ble avsluttet eller der
  pasienten døde før fristen gikk ut, og de som ble vurdert før de ble mottatt her.
source: pasient- og brukerrettighetsloven § 2-2a
columns:
  henvisninger: {label: Henvisninger, count: "true"}
  vurdert: {label: Vurdert, count: virkedager is not null}
  innen_frist: {label: Vurdert innen fristen, count: virkedager <= 10}
  andel_innen_frist: {label: Andel innen fristen, share: [innen_frist, vurdert_eller_forfalt]}
  snitt_virkedager: {label: Snitt virkedager, mean: virkedager}
  ikke_vurdert: {label: Ikke vurdert, count: vurderingsdato is null}
  ikke_vurdert_over_frist: {label: Ikke vurdert og over fristen, count: ventet > 10}
  vurdert_for_mottak: {label: Vurdert før mottak, count: vurderingsdato < dato}
  vurdert_eller_forfalt: {label: Vurdert eller over fristen, count: virkedager is not null or ventet > 10}
chart: {kind: bar, title: Andel vurdert innen ti virkedager, category: enhet, series: [andel_innen_frist]}
*/
select h.id, h.pasient_id, h.enhet_id, h.sperret, h.mottaksdato as dato, h.mottaksdato as enhet_dato, v.vurderingsdato,
  case when rimelig(h.urimelige_datoer, 'mottaksdato')
    then virkedager_mellom(h.mottaksdato, v.vurderingsdato)
  end as virkedager,
  case when v.vurderingsdato is null
    then virkedager_mellom(h.mottaksdato, least(:today, h.sluttdato, h.ventetid_sluttdato, p.dodsdato))
  end as ventet
from henvisning h
left join person p on p.id = h.pasient_id and p.dodsdato is not null
cross join lateral (select case when h.vurderingsdato <= :today then h.vurderingsdato end) v (vurderingsdato)
where h.mottaksdato between :from and :until and h.rett_til_helsehjelp is distinct from '6'
-- Keeps the working days from being worked out again for each figure.
offset 0
