/*
title: Tilbakehold etter eget samtykke i mer enn tre uker
severity: lovkontroll
gravity: 1
table: rettslig_grunnlag
source: psykisk helsevernloven § 2-2; helse- og omsorgstjenesteloven § 10-4; HIS 80702 kap. 4.11.2.4
message: >-
  Grunnlaget «{grunnlag}» fra {fra} har vart i {dager} dager. Samtykket gjelder i inntil tre uker.
  Hva var grunnlaget etter det?
action: Avslutt grunnlaget, og registrer det som gjelder videre.
*/
select id as rad_id, greatest(fra + 22, del_fra_tid::date) as brudd_fra, fra + dager as brudd_til,
  i_ord('9300', hjemmel) as grunnlag, fra, dager,
  case hjemmel when 'LP2.1' then 'psykisk helsevernloven § 2-2' else 'helse- og omsorgstjenesteloven § 10-4' end
    as kildehenvisning,
  dager > 21 as funn
from tilbakehold,
  lateral (select least(etablert_dato, fra_tid::date) as fra) f,
  lateral (select least(til_tid, :now)::date - fra as dager) d
where hjemmel <> 'LP3.0'
