/*
title: Klage registrert hos feil instans
severity: advarsel
table: klage
source: psykisk helsevernloven § 4-4 a; HIS 80702 ch. 4.10.3
message: >-
  Klagen på et vedtak av type {vedtakstype} står med klageinstans {klageinstans}, men hører hjemme
  hos {rett}.
action: Send klagen til riktig instans, eller rett registreringen.
*/
select id as rad_id, vedtakstype, klageinstans, lower(kodetekst('9266', rett_instans)) as rett,
  klageinstans <> rett_instans as funn
from klagesak
where klageinstans is not null and vedtakstype is not null
