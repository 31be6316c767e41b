/*
title: Nattelåsing under 16 år
severity: lovkontroll
gravity: 1
table: vedtak
source: psykisk helsevernloven § 4A-6 a
message: >-
  Pasienten var {alder} år da nattelåsingen startet {start_tid}. Det er ikke tillatt under 16 år.
  Hva var grunnlaget?
action: >-
  Kontroller fødselsdato og vedtakstype. Er de riktige, må faglig ansvarlig redegjøre for bruken.
*/
select v.id as rad_id, v.start_tid::date as brudd_fra, v.slutt_tid::date as brudd_til, v.start_tid,
  vis_alder(p.fodselsdato, extract(year from p.fodt_senest)::integer, v.start_tid::date) as alder,
  not har_fylt(16, p.fodt_tidligst, p.fodt_senest, v.start_tid::date) as funn
from vedtaksforlop v
join person p on p.id = v.pasient_id
where v.vedtakstype = 'V49' and v.start_tid is not null and p.fodt_senest is not null
