/*
parts:
  - extends: aktivitet
    title: Aktivitet per måned
    group: &maned
      maned: {label: Måned, months: dato}
    chart: {kind: column, title: Pasienter og kontakter per måned, category: maned, series: [pasienter, kontakter]}
  - extends: ventetid
    title: Ventetid per måned
    group: *maned
    columns: {ventende: omit, ventende_over_frist: omit}
    chart: {kind: line, title: Ventetid i dager etter måneden helsehjelpen startet, category: maned, series: [snitt_dager, median_dager]}
  - extends: epikrisetid
    title: Epikrisetid per måned
    group: *maned
    chart: {kind: line, title: Andel epikriser sendt i tide, category: maned, series: [andel_innen_1_dag, andel_innen_7_dager]}
*/
