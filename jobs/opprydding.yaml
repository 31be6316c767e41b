title: Sletting av gamle rapporter og kopier
cron: "0 1 * * *"
period: everything
steps:
  - expire
