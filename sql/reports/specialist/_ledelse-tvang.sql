/*
figures:
  - report: tvangsmiddelandel
    column: andel_tvangsmiddel
    label: Inneliggende med tvangsmiddel
    definition: >-
      Av pasienter med avdelingsopphold i psykisk helsevern i perioden, de som fikk minst ett vedtak om tvangsmidler.
    completeness: {label: Vedtak om tvangsmidler med iverksettingstid, count: iverksatt, of: tvangsmiddel}
  - report: tvang-per-dogn
    column: tvangsmidler_per_1000
    label: Tvangsmidler per 1000 døgn
    definition: Vedtak om tvangsmidler med start i perioden, per 1000 oppholdsdøgn i psykisk helsevern.
  - report: tvang-per-dogn
    column: beltetimer_per_1000
    label: Beltetimer per 1000 døgn
    definition: Timene i periodens vedtak om mekaniske tvangsmidler, per 1000 oppholdsdøgn.
    completeness: {label: Vedtak om belter med kjent slutt, count: beltetimer is not null, of: vedtakstype = 'T11'}
  - report: tvang-per-dogn
    column: skjerming_per_1000
    label: Skjerming per 1000 døgn
    definition: Vedtak om skjerming med start i perioden, per 1000 oppholdsdøgn.
  - report: tvang-per-dogn
    column: medisinering_per_1000
    label: Tvangsmedisinering per 1000 døgn
    definition: Vedtak om legemidler uten samtykke for innlagte, med start i perioden, per 1000 oppholdsdøgn.
parts:
  - extends: tvang-per-dogn
    title: Tvang per måned
    months: 13
    group:
      maned: {label: Måned, months: dato}
    chart:
      kind: line
      title: Vedtak per 1000 oppholdsdøgn
      category: maned
      series: [tvangsmidler_per_1000, skjerming_per_1000, medisinering_per_1000]
  - {extends: tvang-per-dogn, title: Tvang per enhet}
  - {extends: tvangsmiddelandel, title: Tvangsmidler per enhet}
*/
