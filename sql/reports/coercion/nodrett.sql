/*
extends: _vedtak-med-tekst
title: Nødrett
source: HIS 80702 kap. 4.8
definition: >-
  Holding utenfor døgninstitusjon (N10) og ECT (N11) på nødrett i perioden. Tilbakehold på nødrett
  (LP8.1) står i oversikten over tvungent vern. Utkast er med og er merket.
empty: Ingen bruk av nødrett er registrert i perioden.
where: familie = 'N' and i_perioden(vedtakstid, :from_tid, :to_tid)
columns:
  ansvarlig: {label: Besluttet av}
  slutt_tid: {label: Avsluttet}
  meldt_tid: {label: Meldt til kommisjonen}
*/
