title: Møtepakke til kontrollkommisjonen
cron: "0 5 2 * *"
period: previous-month
steps:
  - report: kontrollkommisjon
    for: commission
    formats: [pdf, xlsx]
    sectors: [PHV, BUP]
    each: sector
