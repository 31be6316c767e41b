/*
extends: _sektorbundet
title: Tvang per 1000 oppholdsdøgn
audience: [leader, registry, commission]
definition: >-
  Hvor mye tvang som brukes i forhold til oppholdsdøgnene. Vedtak med start i perioden, fram til nå, på enheten som
  står på vedtaket, mot oppholdsdøgnene i psykisk helsevern slik rapporten aktivitet teller dem. Tvangsmidler er alle
  vedtak etter § 4-8. Beltetimer er hele varigheten av vedtak om mekaniske tvangsmidler (T11); et vedtak uten kjent
  slutt gir ingen timer og står for seg. Tvangsmedisinering er vedtak om legemidler uten samtykke (B21) mens pasienten
  var innlagt; de andre står for seg.
source: psykisk helsevernloven §§ 4-3, 4-4 og 4-8
columns:
  oppholdsdogn: {label: Oppholdsdøgn, sum: dogn}
  tvangsmidler: {label: Vedtak, band: Tvangsmidler, count: familie = 'T'}
  tvangsmidler_per_1000: {label: Per 1000 døgn, band: Tvangsmidler, rate: [tvangsmidler, oppholdsdogn], per: 1000}
  beltetimer: {label: Timer, band: Belter, sum: beltetimer}
  beltetimer_per_1000: {label: Per 1000 døgn, band: Belter, rate: [beltetimer, oppholdsdogn], per: 1000}
  belter_uten_slutt: {label: Uten slutt, band: Belter, count: vedtakstype = 'T11' and beltetimer is null}
  skjerming: {label: Vedtak, band: Skjerming, count: familie = 'S'}
  skjerming_per_1000: {label: Per 1000 døgn, band: Skjerming, rate: [skjerming, oppholdsdogn], per: 1000}
  medisinering: {label: Vedtak, band: Tvangsmedisinering, count: vedtakstype = 'B21' and innlagt}
  medisinering_per_1000: {label: Per 1000 døgn, band: Tvangsmedisinering, rate: [medisinering, oppholdsdogn], per: 1000}
  medisinering_ute: {label: Ikke innlagt, band: Tvangsmedisinering, count: vedtakstype = 'B21' and not innlagt}
chart:
  kind: bar
  title: Vedtak per 1000 oppholdsdøgn
  category: enhet
  series: [tvangsmidler_per_1000, skjerming_per_1000, medisinering_per_1000]
empty: Verken oppholdsdøgn eller vedtak i psykisk helsevern i perioden.
*/
select id, pasient_id, enhet_id, sperret, dato, dato as enhet_dato, dogn, null::text collate "C" as familie,
  null::text collate "C" as vedtakstype, null::numeric as beltetimer, true as innlagt
from sengedogn(:from, :to, :now, :cohort is not null)
where dogn > 0 and i_psykisk_helsevern(sektor, fagomrade)
union all
select 'vedtak ' || v.id, v.pasient_id, v.enhet_id, v.sperret, v.start_tid::date, v.start_tid::date, 0, v.familie,
  v.vedtakstype, case when v.vedtakstype = 'T11' and v.slutt_tid <= :now then v.timer end,
  coalesce(o.tider @> v.start_tid, false)
from vedtaksforlop v
left join (
  select pasient_id, range_agg(tstzrange(inn_tid, ut_tid, '[]')) as tider
  from opphold
  where coalesce(ut_tid >= inn_tid, true) and pasient_id in (select pasient_id from vedtak where vedtakstype = 'B21')
  group by pasient_id
) o on o.pasient_id = v.pasient_id and v.vedtakstype = 'B21'
left join enhet_periode e on e.id = v.enhet_id and v.start_tid::date between e.fra_dato and e.til_dato
where (v.familie in ('S', 'T') or v.vedtakstype = 'B21') and i_psykisk_helsevern(e.sektor, null)
  and v.start_tid >= :from_tid and v.start_tid < :to_tid and v.start_tid <= :now
