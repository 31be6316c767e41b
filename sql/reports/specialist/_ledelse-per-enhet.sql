/*
parts:
  - {extends: aktivitet, title: Aktivitet per enhet}
  - {extends: henvisninger, title: Henvisninger per enhet}
  - {extends: vurderingsfrist, title: Vurdering per enhet}
  - {extends: ventetid, title: Ventetid per enhet}
  - {extends: forlopstider, title: Forløpstider per enhet, lag_days: 42, optional: true}
  - {extends: ikke-mott, title: Ikke møtt per enhet}
  - {extends: liggetid, title: Liggetid per enhet}
  - {extends: belegg, title: Belegg per enhet}
  - {extends: epikrisetid, title: Epikrisetid per enhet}
  - {extends: reinnleggelser, title: Reinnlagt per enhet, lag_days: 30}
*/
