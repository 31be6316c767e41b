/*
figures:
  - report: tvangsinnleggelser
    column: andel_tvang
    label: Tvangsinnleggelser av voksne
    definition: >-
      Av innleggelser i psykisk helsevern av pasienter over 18 år, de der tvungen observasjon eller tvungent psykisk
      helsevern gjaldt ved innleggelsen eller ble etablert innen 24 timer. LP3.3 er en frivillig innleggelse.
    completeness: {label: Innleggelser med rettslig grunnlag, count: har_grunnlag, of: voksen}
parts:
  - extends: tvangsinnleggelser
    title: Tvangsinnlagt per måned
    months: 13
    group:
      maned: {label: Måned, months: dato}
    chart: {kind: column, title: Innleggelser av voksne, category: maned, series: [innleggelser, tvangsinnleggelser]}
  - {extends: tvangsinnleggelser, title: Tvangsinnlagt per enhet}
*/
