/*
extends: _sektorbundet
title: Tvangsinnleggelser
audience: [leader, registry, commission]
definition: >-
  Hvor stor del av innleggelsene av voksne som skjer med tvang. Etter den nasjonale indikatoren. Innleggelser i
  psykisk helsevern i perioden av pasienter som hadde fylt 18 år, på den første posten. Dagbehandling er ikke med, og
  heller ikke rusbehandling, som har rapporten tilbakehold-rus. En tvangsinnleggelse er en der tvungen observasjon
  eller tvungent psykisk helsevern gjaldt ved innleggelsen eller ble etablert innen 24 timer. Dom regnes ikke med, og
  heller ikke frivillig innleggelse under tvungent vern uten døgnopphold (LP3.3). Les andelen sammen med andelen som
  har noe rettslig grunnlag registrert: mangler det, kan andelen tvang være for lav.
columns:
  innleggelser: {label: Innleggelser, count: voksen}
  tvangsinnleggelser: {label: Med tvang, count: voksen and tvang}
  andel_tvang: {label: Andel med tvang, share: [tvangsinnleggelser, innleggelser]}
  med_grunnlag: {label: Med registrert grunnlag, count: voksen and har_grunnlag}
  andel_med_grunnlag: {label: Andel med grunnlag, share: [med_grunnlag, innleggelser]}
  ukjent_alder: {label: "Ukjent alder, ikke med", count: voksen is null}
  frivillig_under_tph: {label: Frivillig innlagt under TPH, count: voksen and frivillig_under_tph}
chart: {kind: bar, title: Andel tvangsinnleggelser, category: enhet, series: [andel_tvang, andel_med_grunnlag]}
empty: Ingen voksne ble lagt inn i psykisk helsevern i perioden.
*/
select *
from (
  select i.*, i.enhet_dato as dato, har_fylt(18, p.fodt_tidligst, p.fodt_senest, i.enhet_dato) as voksen
  from innleggelse_med_grunnlag i
  left join person p on p.id = i.pasient_id
  left join enhet_periode e on e.id = i.enhet_id and i.enhet_dato between e.fra_dato and e.til_dato
  where i.inn_tid >= :from_tid and i.inn_tid < :to_tid and i.inn_tid <= :now
    and i_psykisk_helsevern(e.sektor, i.fagomrade)
  offset 0
) i
where voksen is not false
