/*
title: Tvungent vern uten vedtak om etablering
severity: lovkontroll
gravity: 1
table: rettslig_grunnlag
source: psykisk helsevernloven § 3-3 a
message: >-
  Pasienten er registrert under {vern} fra {fra_tid}, uten at noe vedtak om det er registrert. Ble
  det gjort vedtak?
action: >-
  Registrer vedtaket. Ble vernet etablert ved en annen institusjon, må den datoen registreres.
*/
-- Judged only where an earlier decision of this kind on the patient shows that they are delivered.
with hendelse as (
  select id, pasient_id, vernform, hjemmel, fra_tid as tid, null::timestamptz as vedtak_tid
  from verndel
  where forste and vernform <> 'DOM' and vern_etablert_dato = fra_tid::date and fra_tid < :now - interval '24 hours'
  union all
  select null, pasient_id, case when vedtakstype like 'O%' then 'TO' else 'TPH' end, null,
    least(vedtatt_tid, iverksatt_tid) - interval '48 hours', greatest(vedtatt_tid, iverksatt_tid)
  from vedtak
  where vedtakstype in ('O11', 'O12', 'P11', 'P12')
)
select id as rad_id, tid::date as brudd_fra, tid as fra_tid, i_ord('9300', hjemmel) as vern,
  coalesce(siste_vedtak_tid < tid - interval '48 hours', true) as funn
from (
  select *, max(vedtak_tid) over (partition by pasient_id, vernform order by tid) as siste_vedtak_tid,
    count(vedtak_tid) over (partition by pasient_id order by tid) > 0 as levert
  from hendelse
) h
where id is not null and levert
