/*
summary:
  - {id: ventetid, report: ventetid, column: snitt_dager, label: Gjennomsnittlig ventetid, unit: dager, better: lower}
  - {id: fristbrudd, report: ventetid, column: andel_fristbrudd, label: Fristbrudd, unit: "%", decimals: 1, better: lower}
  - {id: ventende, report: venteliste, monthly: _ventende-per-maned, column: ventende, label: Ventende, better: lower}
  - {id: henvisninger, report: henvisninger, column: henvisninger, label: Nye henvisninger}
  - {id: kontakter, report: aktivitet, column: kontakter, label: Kontakter}
  - {id: ikke-mott, report: ikke-mott, column: andel_ikke_mott, label: Ikke møtt, unit: "%", decimals: 1, better: lower}
  - {id: innleggelser, report: aktivitet, column: innleggelser, label: Innleggelser}
  - {id: belegg, report: belegg, column: belegg, label: Belegg, unit: "%", better: lower}
  - {id: epikrise, report: epikrisetid, column: andel_innen_1_dag, label: Epikrise innen én dag, unit: "%"}
  - {id: reinnlagt, report: reinnleggelser, column: andel_reinnlagt, label: Reinnlagt innen 30 dager, unit: "%", better: lower, lag_days: 30}
  - {id: tvangsinnleggelser, report: tvangsinnleggelser, column: andel_tvang, label: Tvangsinnleggelser, unit: "%", better: lower}
  - {id: tvangsmidler, report: tvang-per-dogn, column: tvangsmidler_per_1000, label: Vedtak om tvangsmidler, unit: per 1000 døgn, decimals: 1, better: lower}
  - {id: beltetimer, report: tvang-per-dogn, column: beltetimer_per_1000, label: Beltetimer, unit: per 1000 døgn, decimals: 1, better: lower}
  - {id: avbrutt, report: avbrutt-rusbehandling, column: andel_avbrutt, label: Avbrutt rusbehandling, unit: "%", better: lower}
*/
