/*
extends: _tvangsmidler
title: Tvangsmidler per pasient
source: HIS 80702 I6.162
audience: [commission]
group:
  pasient_id: {label: Pasient, names: pasient}
columns:
  tid: {label: I alt, band: Timer og minutter, sum: timer, type: hours}
  "tid_{code}":
    label: "{code}"
    band: Timer og minutter
    sum: timer
    type: hours
    each: {of: vedtakstype, always: [T11, T21, T41], never: [T31]}
*/
