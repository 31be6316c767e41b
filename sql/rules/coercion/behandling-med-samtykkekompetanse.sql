/*
title: Behandling uten samtykke av en pasient som kan samtykke
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven §§ 4-4 og 4-4 b
message: >-
  Vedtaket ({vedtakstype}) krever at pasienten mangler beslutningskompetanse, men vurderingen er
  registrert som {samtykkekompetanse}. Var vilkåret oppfylt?
action: Kontroller registreringen. Er den riktig, må faglig ansvarlig redegjøre for vedtaket.
*/
-- Serious danger (SKNF) is an exception for treatment under § 4-4, but not for ECT.
select id as rad_id, vedtakstype, samtykkekompetanse,
  samtykkekompetanse = 'SK' or samtykkekompetanse = 'SKNF' and vedtakstype = 'XECT' as funn
from vedtak
where (vedtakstype like 'B%' or vedtakstype = 'XECT') and samtykkekompetanse is not null
