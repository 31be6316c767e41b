/*
extends: _skjerming
title: Skjerming per enhet
source: HIS 80702 I6.91
group:
  enhet_id: {label: Enhet}
chart: {kind: bar, title: Vedtak per enhet, category: enhet, series: [antall]}
*/
