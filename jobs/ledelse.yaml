title: Månedlige arbeidsbøker til ledelsen
cron: "30 5 4 * *"
period: previous-month
steps:
  - {report: ledelse-psykisk-helsevern, for: leader, sectors: [PHV, BUP], each: leader}
  - {report: ledelse-rus, for: leader, sectors: [TSB], each: leader}
  - {report: ledelse-omsorg, for: leader, sectors: [PLO], each: leader}
