/*
title: Anmodning om forlengelse senere enn fire uker før
severity: lovkontroll
gravity: 3
table: forlengelse
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 14}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 17}
message: >-
  Anmodningen ble sendt {dato}, og vernet løp ut {utlop_dato}. Fristen er fire uker før. Fikk
  kommisjonen tid til å behandle saken?
action: Kontroller datoen, og send neste anmodning i tide.
*/
select id as rad_id, utlop_dato - 28 as brudd_fra, anmodet_dato as brudd_til,
  anmodet_dato as dato, utlop_dato, anmodet_dato > utlop_dato - 28 as funn
from forlengelsessak
