/*
title: Klage registrert hos feil instans
severity: advarsel
table: klage
source: psykisk helsevernloven § 4-4 a; HIS 80702 kap. 4.10.3
message: Klagen på vedtaket ({tiltak}) er registrert hos {instans}, men hører hjemme hos {rett}.
action: Send klagen til riktig instans, eller rett registreringen.
*/
select id as rad_id, i_ord('9275', vedtakstype) as tiltak, i_ord('9266', klageinstans) as instans,
  i_ord('9266', rett_instans) as rett,
  klageinstans <> rett_instans as funn
from klagesak
where klageinstans is not null and vedtakstype is not null
