title: Natt
cron: "30 1 * * *"
period: everything
steps:
  - {import: import-4, replace: true, keep: true}
