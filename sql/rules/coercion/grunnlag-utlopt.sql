/*
title: Rettslig grunnlag som løper etter at det gikk ut
severity: lovkontroll
gravity: 1
table: rettslig_grunnlag
source: HIS 80702 I6.201
message: Grunnlaget «{grunnlag}» {hva}. Hva var grunnlaget etter det?
action: Registrer forlengelsen, opphøret eller det nye grunnlaget.
*/
-- Observation and TPH have rules of their own, unless the EPJ itself says that the basis ran out.
select id as rad_id, i_ord('9300', hjemmel) as grunnlag,
  coalesce(least(gyldig_til_dato + 1, til_tid::date), fra_tid::date) as brudd_fra,
  least(til_tid, :now)::date as brudd_til,
  coalesce('gjaldt til ' || to_char(gyldig_til_dato, 'DD.MM.YYYY') || ', men ', '') || case
    when grunnlag_status = '03' then 'står som utløpt uten nytt grunnlag'
    else 'løp fortsatt ' || vis(least(til_tid, :now)::date)
  end as hva,
  grunnlag_status = '03'
    or coalesce(vernform, '') not in ('TO', 'TPH') and least(til_tid, :now)::date > gyldig_til_dato as funn
from grunnlag
where gyldig_til_dato is not null or grunnlag_status = '03'
