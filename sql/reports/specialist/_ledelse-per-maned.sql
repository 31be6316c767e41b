/*
parts:
  - extends: aktivitet
    title: Aktivitet per måned
    months: 13
    group: &maned
      maned: {label: Måned, months: dato}
    chart: {kind: column, title: Pasienter og kontakter per måned, category: maned, series: [pasienter, kontakter]}
  - extends: henvisninger
    title: Henvisninger per måned
    months: 13
    group: *maned
    chart: {kind: column, title: Henvisninger og avslag, category: maned, series: [henvisninger, avslatt]}
  - extends: ventetid
    title: Ventetid per måned
    months: 13
    group: *maned
    columns: {ventende: omit, ventende_over_frist: omit, median_ventet: omit}
    chart: {kind: line, title: Ventetid i dager etter måneden helsehjelpen startet, category: maned, series: [snitt_dager, median_dager]}
  - extends: belegg
    title: Belegg per måned
    months: 13
    group: *maned
    chart: {kind: line, title: Belegg, category: maned, series: [belegg]}
  - extends: epikrisetid
    title: Epikrisetid per måned
    months: 13
    group: *maned
    chart: {kind: line, title: Andel epikriser sendt i tide, category: maned, series: [andel_innen_1_dag, andel_innen_7_dager]}
  - extends: reinnleggelser
    title: Reinnlagt per måned
    months: 13
    lag_days: 30
    group: *maned
    chart: {kind: line, title: Andel reinnlagt innen 30 dager, category: maned, series: [andel_reinnlagt]}
*/
