/*
extends: _tvangsbehandling
title: Behandling uten eget samtykke per enhet
source: HIS 80702 I6.107
group:
  enhet_id: {label: Enhet}
chart: {kind: bar, title: Vedtak per enhet, category: enhet, series: [antall]}
*/
