/*
summary:
  - {id: hjemmetjenester, report: kostra, monthly: _hjemmetjeneste-per-maned, column: hjemmetjeneste, label: Mottakere av hjemmetjenester}
  - {id: timer, report: tildelte-timer, column: timer, label: Tildelte timer, better: lower}
  - {id: institusjonsdogn, report: institusjonsdogn, column: dogn, label: Døgn i institusjon, better: lower}
  - {id: oyeblikkelig-hjelp, report: institusjonsdogn, column: oyeblikkelig_hjelp, label: Døgn med øyeblikkelig hjelp}
  - {id: soknader, report: soknader, column: mottatt, label: Søknader mottatt}
  - {id: behandlingstid, report: fattede-vedtak, column: median_dager, label: Median behandlingstid, unit: dager, better: lower}
  - {id: etter-frist, report: fattede-vedtak, column: andel_etter_frist, label: Vedtak etter fristen, unit: "%", better: lower}
  - {id: iverksettingstid, report: iverksettingstid, column: median_dager, label: Median tid fra vedtak til start, unit: dager, better: lower}
*/
