/*
extends: _tvangsmidler
title: Tvangsmidler per enhet
source: HIS 80702 I6.98
group:
  enhet_id: {label: Enhet}
chart: {kind: bar, title: Vedtak per enhet, category: enhet, series: [antall]}
*/
