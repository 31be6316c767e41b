/*
title: Mekaniske tvangsmidler eller isolering under 16 år
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven § 4-8
message: >-
  Pasienten var {alder} år da tvangsmiddelet ({vedtakstype}) ble tatt i bruk {start_tid}. Det er
  ikke tillatt under 16 år. Hva var grunnlaget?
action: >-
  Kontroller fødselsdato og vedtakstype. Er de riktige, må faglig ansvarlig redegjøre for bruken.
*/
select v.id as rad_id, v.vedtakstype, v.start_tid, alder(p.fodselsdato, v.start_tid::date) as alder,
  alder(p.fodselsdato, v.start_tid::date) < 16 as funn
from vedtaksforlop v
join pasient p on p.id = v.pasient_id
where v.vedtakstype in ('T11', 'T12', 'T21') and v.start_tid is not null and p.fodselsdato is not null
