/*
extends: _sektorbundet
title: Avbrutt rusbehandling
definition: >-
  Hvor mange rusbehandlinger som avbrytes. Henvisningsperioder i rusbehandling som ble avsluttet i perioden etter at
  behandlingen hadde startet. Måten står på den siste episoden som oppgir en, ellers på henvisningen. Avbrutt vil si
  avsluttet ensidig av behandleren eller pasienten, eller at pasienten uteble (kode 2, 3 og 4). Andelen er av disse og
  dem som sluttet etter avtale (kode 1). Dødsfall og overføring med tvang står for seg, og det gjør også de uten
  registrert måte: er de mange, sier andelen lite.
source: HIS 1031 element 2090
columns:
  avsluttet: {label: Avsluttet, count: "true"}
  kjent: {label: Etter avtale eller avbrutt, count: "mate in ('1', '2', '3', '4')"}
  avbrutt: {label: I alt, band: Avbrutt, count: "mate in ('2', '3', '4')"}
  andel_avbrutt: {label: Andel, band: Avbrutt, share: [avbrutt, kjent]}
  av_pasienten: {label: Av pasienten, band: Avbrutt, count: "mate in ('3', '4')"}
  av_behandleren: {label: Av behandleren, band: Avbrutt, count: mate = '2'}
  annet: {label: "Død, overført eller annet", count: "mate not in ('1', '2', '3', '4')"}
  ikke_registrert: {label: Måte ikke registrert, count: mate is null}
chart: {kind: bar, title: Andel avbrutt, category: enhet, series: [andel_avbrutt]}
empty: Ingen rusbehandling ble avsluttet i perioden.
*/
select h.id, h.pasient_id, h.enhet_id, h.sperret, h.sluttdato as dato, greatest(h.mottaksdato, h.sluttdato) as enhet_dato,
  coalesce(s.avslutningstype, h.avslutningstype, case when p.dodsdato <= h.sluttdato then '6' end) as mate
from henvisning h
left join (
  select distinct on (henvisning_id) henvisning_id, avslutningstype
  from episode
  where avslutningstype is not null and inn_tid <= :now
  order by henvisning_id, inn_tid desc, id desc
) s on s.henvisning_id = h.id
left join person p on p.id = h.pasient_id and p.dodsdato is not null
left join enhet_periode e on e.id = h.enhet_id and h.sluttdato between e.fra_dato and e.til_dato
where h.sluttdato between :from and :until and coalesce(e.sektor = 'TSB', h.fagomrade = '360')
  and coalesce(h.ventetid_sluttkode = '1',
    h.rett_til_helsehjelp = '6' or coalesce(s.avslutningstype, h.avslutningstype) is not null)
