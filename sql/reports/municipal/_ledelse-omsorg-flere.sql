/*
# Days, hours, waits and coverage in the municipal leader's workbook.
figures:
  - report: institusjonsdogn
    column: dogn
    label: Døgn i institusjon
    definition: Midnatter i perioden i tjeneste 8, 18, 19, 20, 21 og 25, høyst én per person og natt.
    completeness: {label: Opphold med kjente dager, count: rullerende is distinct from '1'}
  - report: oyeblikkelig-hjelp
    column: dogn
    label: Døgn med øyeblikkelig hjelp
    definition: De av døgnene som er i tjeneste 25.
  - report: tildelte-timer
    column: timer
    label: Tildelte timer i perioden
    definition: Timer per uke, delt på sju, for hver dag som en timebasert tjeneste løp.
    completeness: {label: Tjenestemåneder med timetall, count: timer is not null}
  - report: iverksettingstid
    column: median_dager
    label: Median dager fra vedtak til start
    definition: For tjenester som startet i perioden, uten dem som viderefører en tjeneste av samme type.
    completeness: {label: Startede tjenester med brukbare datoer, count: dager is not null, of: startet}
  - report: dekningsgrad
    column: andel_hjemmetjeneste
    label: Innbyggere med hjemmetjenester
    definition: Mottakere av hjemmetjenester på siste dag, av innbyggerne i aldersgruppene som har folketall.
    completeness: {label: Tjenester der personen har et folketall, count: dekket, of: pasient_id is not null}
parts:
  - extends: institusjonsdogn
    title: Institusjonsdøgn per måned
    months: 13
    group: &maned
      maned: {label: Måned, months: dato}
    chart: {kind: column, category: maned, series: [langtid, korttid, oyeblikkelig_hjelp]}
  - extends: tildelte-timer
    title: Timer per måned
    months: 13
    group: *maned
    chart: {kind: column, category: maned, series: [timer]}
  - {extends: institusjonsdogn, title: Institusjonsdøgn per enhet}
  - {extends: oyeblikkelig-hjelp, title: Øyeblikkelig hjelp per enhet, optional: true}
  - {extends: iverksettingstid, title: Fra vedtak til start}
  - {extends: dekningsgrad, title: Dekningsgrad per alder}
*/
