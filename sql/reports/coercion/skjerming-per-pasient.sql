/*
extends: _skjerming
title: Skjerming per pasient
source: HIS 80702 I6.92
audience: [commission]
group:
  pasient_id: {label: Pasient, names: pasient}
*/
