/*
title: Korttidsvirkende legemidler som ikke var enkeltstående
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4-8 andre ledd bokstav c
message: >-
  {hva}, sist {sist}. Som tvangsmiddel kan legemidler bare brukes enkeltstående. Er dette
  behandling, som krever et annet vedtak?
action: Be faglig ansvarlig redegjøre for bruken. Hver dose skal ha sitt eget vedtak.
settings:
  antall: {key: coercion.sedations-in-7-days, default: 3}
*/
-- Entries within a quarter of an hour are one occasion, as when two medicines are given together.
with dose as (
  select vedtak_id, pasient_id, fra_tid
  from (
    select b.vedtak_id, b.pasient_id, b.fra_tid,
      lag(b.fra_tid) over (partition by b.pasient_id order by b.fra_tid, b.vedtak_id) as forrige_tid
    from tiltaksbruk b
    left join gjennomforing g on g.id = b.gjennomforing_id
    where b.vedtakstype = 'T31' and g.endring is distinct from '91'
  ) d
  where coalesce(fra_tid > forrige_tid + interval '15 minutes', true)
)
select vedtak_id as rad_id, min(fra_tid)::date as brudd_fra, max(fra_tid)::date as brudd_til, max(fra_tid) as sist,
  case when max(i_uken) > :antall
    then format('Pasienten fikk korttidsvirkende legemidler %s ganger på sju døgn', max(i_uken))
    else format('Pasienten fikk korttidsvirkende legemidler %s ganger etter samme vedtak', count(*)) end as hva,
  max(i_uken) > :antall or count(*) > 1 as funn
from (
  select *, count(*) over (partition by pasient_id order by fra_tid range interval '168 hours' preceding) as i_uken
  from dose
) d
group by vedtak_id
