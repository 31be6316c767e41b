/*
title: Nattelåsing under 16 år
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven § 4A-6 a
message: >-
  Pasienten var {alder} år da nattelåsingen startet {start_tid}. Det er ikke tillatt under 16 år.
  Hva var grunnlaget?
action: >-
  Kontroller fødselsdato og vedtakstype. Er de riktige, må faglig ansvarlig redegjøre for bruken.
*/
select v.id as rad_id, v.start_tid, alder(p.fodselsdato, v.start_tid::date) as alder,
  alder(p.fodselsdato, v.start_tid::date) < 16 as funn
from vedtaksforlop v
join pasient p on p.id = v.pasient_id
where v.vedtakstype = 'V49' and v.start_tid is not null and p.fodselsdato is not null
