/*
title: Behandling uten samtykke av en pasient som kan samtykke
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 4-4 og 4-4 b
message: >-
  Vedtaket ({tiltak}) krever at pasienten mangler beslutningskompetanse, men det er registrert at
  pasienten har den. Var vilkåret oppfylt?
action: Kontroller registreringen. Er den riktig, må faglig ansvarlig redegjøre for vedtaket.
*/
-- Serious danger (SKNF) is an exception for treatment under § 4-4, but not for ECT.
select id as rad_id, coalesce(vedtatt_tid, iverksatt_tid)::date as brudd_fra, i_ord('9275', vedtakstype) as tiltak,
  'psykisk helsevernloven § 4-4' || case vedtakstype when 'XECT' then ' b' else '' end as kildehenvisning,
  samtykkekompetanse = 'SK' or samtykkekompetanse = 'SKNF' and vedtakstype = 'XECT' as funn
from vedtak
where (vedtakstype like 'B%' or vedtakstype = 'XECT') and samtykkekompetanse is not null
