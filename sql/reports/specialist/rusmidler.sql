/*
extends: _spesialist
title: Rusmidler
definition: >-
  Hvilke rusmidler pasientene bruker. Fra hver pasients siste kartlegging i perioden. Mest brukt er pasienter som
  rangerte rusmiddelet først, og brukt er alle som nevnte det. Hver pasient telles én gang per rad og én gang i
  summen.
source: HIS 1031 kap. 5.2.5.3
group:
  type: {label: Rusmiddel, code: 8717}
columns:
  mest_brukt: {label: Mest brukt, distinct: pasient_id, where: rangering = 1}
  brukt: {label: Brukt, distinct: pasient_id}
chart: {kind: bar, title: Pasienter per rusmiddel, category: type_tekst, series: [mest_brukt, brukt]}
*/
select m.id, s.pasient_id, s.enhet_id, m.sperret, s.kartlagt_dato as dato, s.enhet_dato, m.type, m.rangering
from siste_russituasjon(:from, :until, :units, :sektor, :unit_days) s
join rusmiddel m on m.russituasjon_id = s.id
