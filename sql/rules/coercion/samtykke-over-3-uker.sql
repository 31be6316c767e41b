/*
title: Tilbakehold etter eget samtykke i mer enn tre uker
severity: lovkontroll
table: rettslig_grunnlag
source: psykisk helsevernloven § 2-2; HIS 80702 ch. 4.11.2.4
message: >-
  Grunnlaget {hjemmel} fra {fra_tid} har vart i {dager} dager. Samtykket gjelder i inntil tre uker.
  Hva var grunnlaget etter det?
action: Avslutt grunnlaget, og registrer det som gjelder videre.
*/
select id as rad_id, hjemmel, fra_tid, dager, dager > 21 as funn
from grunnlag, lateral (select least(til_tid, :now)::date - fra_tid::date as dager) d
where hjemmel in ('LP2.1', 'LP7.6', 'LP7.7')
