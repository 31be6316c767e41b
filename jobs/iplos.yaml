title: Årlig leveranse til IPLOS
cron: "0 4 5 1 *"
period: previous-year
deadline_days: 15
steps:
  - export: iplos
    sectors: [PLO]
