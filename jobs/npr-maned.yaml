title: Månedlig leveranse til NPR
cron: "0 4 3 * *"
period: year-to-previous-month
deadline_days: 5
steps:
  - export: npr
    messages: [ord, pak, vtk, ide]
    sectors: [PHV, BUP, TSB]
