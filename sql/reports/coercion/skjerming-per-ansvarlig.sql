/*
extends: _skjerming
title: Skjerming per faglig ansvarlig
source: HIS 80702 I6.93
group:
  ansvarlig_id: {label: Faglig ansvarlig, names: tjenesteyter}
*/
