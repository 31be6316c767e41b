/*
extends: _tvangsmidler
title: Tvangsmidler per faglig ansvarlig
source: HIS 80702 I6.100
group:
  ansvarlig_id: {label: Faglig ansvarlig, names: tjenesteyter}
*/
