title: Månedlige arbeidsbøker til ledelsen
cron: "30 5 4 * *"
period: previous-month
steps:
  - {report: ledelse-psykisk-helsevern, for: leader, sectors: [PHV, BUP], each: sector}
  - {report: ledelse-rus, for: leader, sectors: [TSB], each: sector}
  - {report: ledelse-omsorg, for: leader, sectors: [PLO], each: sector}
