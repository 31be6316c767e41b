title: Nattlig import og kontroll
cron: "30 1 * * *"
period: everything
steps:
  - import: inbox
  - check
