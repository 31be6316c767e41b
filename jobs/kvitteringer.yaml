title: Kvitteringer fra registrene
cron: "0 7,13 * * *"
period: everything
steps:
  - receipts
