/*
extends: _spesialist
title: Tvangsinnleggelser
audience: [leader, registry, commission]
definition: >-
  Etter den nasjonale indikatoren. Innleggelser i perioden av pasienter som hadde fylt 18 år, på den
  første posten. En tvangsinnleggelse er en der tvungen observasjon eller tvungent psykisk helsevern
  gjaldt ved innleggelsen eller ble etablert innen 24 timer; dom regnes ikke med. Les andelen sammen med
  andelen som har noe rettslig grunnlag registrert: mangler det, kan andelen tvang være for lav.
columns:
  innleggelser: {label: Innleggelser, count: voksen}
  tvangsinnleggelser: {label: Med tvang, count: voksen and tvang}
  andel_tvang: {label: Andel med tvang, share: [tvangsinnleggelser, innleggelser]}
  med_grunnlag: {label: Med registrert grunnlag, count: voksen and har_grunnlag}
  andel_med_grunnlag: {label: Andel med grunnlag, share: [med_grunnlag, innleggelser]}
  ukjent_alder: {label: "Ukjent alder, ikke med", count: voksen is null}
chart: {kind: bar, title: Andel tvangsinnleggelser, category: enhet, series: [andel_tvang, andel_med_grunnlag]}
*/
select *
from (
  select i.*, i.inn_tid::date as dato, alder(p.fodselsdato, i.inn_tid::date) >= 18 as voksen
  from innleggelse_med_grunnlag i
  left join person p on p.id = i.pasient_id
  where i.inn_tid >= :from_tid and i.inn_tid < :to_tid
  offset 0
) i
where voksen is not false
