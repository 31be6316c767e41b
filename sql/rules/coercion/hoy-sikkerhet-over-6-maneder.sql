/*
title: Opphold på særlig høyt sikkerhetsnivå etter at vedtaket gikk ut
severity: lovkontroll
gravity: 1
table: rettslig_grunnlag
source: psykisk helsevernloven § 4A-8
message: >-
  Oppholdet i enheten med særlig høyt sikkerhetsnivå hadde vedtak til {utlop}, men varte fortsatt
  {brudd_til}. Et vedtak gjelder i inntil seks måneder. Er det gjort nytt vedtak?
action: Registrer vedtaket om forlengelse som en overføring til samme enhet.
examines: select from sikkerhetsavdeling
*/
-- Each day of such a stay, against the latest decision by then. A stay whose first decision is not
-- delivered is given six months from its start. Where no unit is marked, only a transfer to a security
-- ward that is made for a set time tells of one.
with enheter as (
  select * from sikkerhetsenhet
  where saerlig_hoyt_niva or not exists (select from sikkerhetsavdeling where saerlig_hoyt_niva)
), opphold as (
  select h.pasient_id, h.grunnlag_id, s.saerlig_hoyt_niva as merket, greatest(h.fra_tid::date, s.fra_dato) as fra,
    least(h.til_tid::date, s.til_dato, :now::date) as til
  from hjemmelsperiode h
  join enheter s on s.enhet_id = h.enhet_id
  where h.grunnlag_id is not null
), dag as (
  select distinct on (pasient_id, dato) pasient_id, fra + n as dato, grunnlag_id, merket
  from opphold, generate_series(0, til - fra) n
  order by pasient_id, dato, fra desc
), hendelse as (
  select pasient_id, dato, grunnlag_id,
    case when lag(dato) over (partition by pasient_id order by dato) is distinct from dato - 1
      then array[dato - 31, case when merket then (dato + interval '6 months')::date end] end as frist
  from dag
  union all
  select v.pasient_id, least(v.vedtatt_tid::date, fra), null,
    array[fra, case when s.saerlig_hoyt_niva or v.gyldig_til_tid is not null
      then least(v.gyldig_til_tid::date, (fra + interval '6 months')::date) end]
  from vedtak v
  cross join lateral (select greatest(v.iverksatt_tid, v.vedtatt_tid)::date as fra) f
  join enheter s on s.enhet_id = v.til_enhet_id and fra between s.fra_dato and s.til_dato
  where v.vedtakstype like 'E%'
)
select grunnlag_id as rad_id, utlop, min(dato) as brudd_fra, max(dato) as brudd_til
from (select *, (max(frist) over (partition by pasient_id order by dato))[2] as utlop from hendelse) h
where grunnlag_id is not null and dato > utlop
group by grunnlag_id, utlop
