/*
parts:
  - {extends: aktivitet, title: Aktivitet per enhet}
  - {extends: vurderingsfrist, title: Vurderingsfrist per enhet}
  - {extends: ventetid, title: Ventetid per enhet}
  - {extends: epikrisetid, title: Epikrisetid per enhet}
  - {extends: reinnleggelser, title: Reinnleggelser per enhet}
*/
