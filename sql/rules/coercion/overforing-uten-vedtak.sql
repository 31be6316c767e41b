/*
title: Tvangsformen er endret uten vedtak om overføring
severity: lovkontroll
gravity: 2
table: rettslig_grunnlag
source: psykisk helsevernloven §§ 4-10 og 5-4
message: >-
  Vernet gikk over til å være {form} døgnopphold {fra_tid}, uten at noe vedtak om overføring er
  registrert. Ble det gjort vedtak?
action: Registrer vedtaket om overføring, eller rett grunnlaget.
*/
-- Judged only where the patient's decisions on the care itself are delivered. A voluntary admission
-- (LP3.3) is no transfer, and a complaint can hold one up for some weeks.
with hendelse as (
  select id, pasient_id, fra_tid as tid, null::timestamptz as vedtak_tid, innlagt,
    innlagt <> lag(innlagt) over (partition by pasient_id, vernform, vern_nr order by fra_tid, id) as endret
  from verndel, lateral (select hjemmel <> 'LP3.3' and med_dognopphold(hjemmel, dognopphold) as innlagt) i
  where vernform <> 'TO'
  union all
  select null, pasient_id, least(vedtatt_tid, iverksatt_tid) - interval '24 hours',
    case when vedtakstype like 'E%' then greatest(vedtatt_tid, iverksatt_tid) end, null, null
  from vedtak
  where vedtakstype ~ '^[EOP]'
)
select id as rad_id, tid::date as brudd_fra, tid as fra_tid, case when innlagt then 'med' else 'uten' end as form,
  coalesce(siste_vedtak_tid < tid - interval '35 days', true) as funn
from (
  select *, max(vedtak_tid) over (partition by pasient_id order by tid) as siste_vedtak_tid,
    bool_or(id is null) over (partition by pasient_id) as levert
  from hendelse
) h
where endret and levert and tid <= :now
