/*
title: Forlengelse med mer enn ett år
severity: lovkontroll
gravity: 2
table: forlengelse
source: psykisk helsevernloven § 3-8
message: >-
  Vernet er forlenget fra {utlop_dato} til {forlenget_til_dato}. Det kan forlenges med inntil ett år
  av gangen. Er datoen riktig?
action: Kontroller datoen mot kontrollkommisjonens vedtak.
*/
select id as rad_id, coalesce(avgjort_dato, anmodet_dato) as brudd_fra,
  utlop_dato, forlenget_til_dato,
  forlenget_til_dato > utlop_dato + interval '1 year' as funn
from forlengelsessak
where forlenget_til_dato is not null
