/*
title: Tilbakehold etter eget samtykke i mer enn tre uker
severity: lovkontroll
table: rettslig_grunnlag
source: psykisk helsevernloven § 2-2; HIS 80702 ch. 4.11.2.4
message: >-
  Grunnlaget {hjemmel} fra {fra} har vart i {dager} dager. Samtykket gjelder i inntil tre uker.
  Hva var grunnlaget etter det?
action: Avslutt grunnlaget, og registrer det som gjelder videre.
*/
select id as rad_id, hjemmel, fra, dager, dager > 21 as funn
from tilbakehold,
  lateral (select least(etablert_dato, fra_tid::date) as fra) f,
  lateral (select least(til_tid, :now)::date - fra as dager) d
where hjemmel <> 'LP3.0'
