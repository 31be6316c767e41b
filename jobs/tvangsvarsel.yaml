title: Daglig melding til kontrollkommisjonen om nye tvangsmidler
cron: "0 6 * * *"
period: yesterday
steps:
  - notice: nye-tvangsmidler
    for: commission
    formats: [pdf]
    sectors: [PHV, BUP]
    each: sector
