/*
title: Tvungent vern av en pasient som kan samtykke, uten fare
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven §§ 3-2 og 3-3
message: >-
  Pasienten er registrert med beslutningskompetanse, og vedtaket ({tiltak}) viser ikke til fare for
  eget liv eller andres liv eller helse. Var vilkårene oppfylt?
action: Kontroller registreringen. Er den riktig, må faglig ansvarlig redegjøre for vedtaket.
*/
select id as rad_id, coalesce(vedtatt_tid, iverksatt_tid)::date as brudd_fra, i_ord('9275', vedtakstype) as tiltak,
  samtykkekompetanse in ('SK', 'SKNF')
    and not coalesce(tilleggsvilkar && '{HFAL,HFEL}', samtykkekompetanse = 'SKNF') as funn
from vedtak
where vedtakstype in ('O11', 'O12', 'P11', 'P12') and samtykkekompetanse is not null
