title: Tertialvis leveranse av rusdata (SBS) til NPR
cron: "30 4 3 1,5,9 *"
period: year-to-previous-tertial
deadline_days: 5
steps:
  - export: npr
    messages: [sbs, ide]
    sectors: [TSB]
