/*
extends: _spesialist
title: Vurdering innen ti virkedager
definition: >-
  Henvisninger mottatt i perioden, uten dem som ikke skal rettighetsvurderes (kode 6). Virkedager er
  mandag til fredag utenom helligdager, 1. mai og 17. mai, regnet fra dagen etter mottaksdato.
  Andelen er av de vurderte, også når vurderingen kom etter perioden. Henvisninger som ennå ikke er
  vurdert, eller som ble vurdert før de ble mottatt her, står for seg.
source: pasient- og brukerrettighetsloven § 2-2a
columns:
  henvisninger: {label: Henvisninger, count: "true"}
  vurdert: {label: Vurdert, count: virkedager is not null}
  innen_frist: {label: Vurdert innen fristen, count: virkedager <= 10}
  andel_innen_frist: {label: Andel innen fristen, share: [innen_frist, vurdert]}
  snitt_virkedager: {label: Snitt virkedager, mean: virkedager}
  ikke_vurdert: {label: Ikke vurdert, count: vurderingsdato is null}
  ikke_vurdert_over_frist: {label: Ikke vurdert og over fristen, count: vurderingsdato is null and ventet > 10}
  vurdert_for_mottak: {label: Vurdert før mottak, count: vurderingsdato < dato}
chart: {kind: bar, title: Andel vurdert innen ti virkedager, category: enhet, series: [andel_innen_frist]}
*/
select id, pasient_id, enhet_id, sperret, mottaksdato as dato, vurderingsdato,
  virkedager_mellom(mottaksdato, vurderingsdato) as virkedager,
  virkedager_mellom(mottaksdato, :now::date) as ventet
from henvisning
where mottaksdato between :from and :to and rett_til_helsehjelp is distinct from '6'
-- Keeps the working days from being worked out again for each figure.
offset 0
