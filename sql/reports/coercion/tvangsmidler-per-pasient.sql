/*
extends: _tvangsmidler
title: Tvangsmidler per pasient
source: HIS 80702 I6.162
audience: [commission]
group:
  pasient_id: {label: Pasient, names: pasient}
*/
