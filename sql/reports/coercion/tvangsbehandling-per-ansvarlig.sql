/*
extends: _tvangsbehandling
title: Behandling uten eget samtykke per faglig ansvarlig
source: HIS 80702 I6.109
group:
  ansvarlig_id: {label: Faglig ansvarlig, names: tjenesteyter}
*/
