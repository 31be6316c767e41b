/*
title: Vedtak om legemidler før fem døgns observasjon
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4-4
message: >-
  Vernet ble etablert {etablert}, og vedtaket om legemidler kom {vedtakstid}, før det var gått fem
  døgn. Var pasienten godt kjent, eller ville utsettelse gi vesentlig helseskade?
action: >-
  Et unntak skal begrunnes i vedtaket og registreres: pasienten er godt kjent (M5K), eller
  utsettelse ville gi helseskade (M5S).
*/
-- Compulsory observation just before counts as a part of the care.
with del as materialized (
  select id, vernform,
    least(
      vern_fra_tid,
      case when vern_etablert_dato < vern_fra_tid::date then vern_etablert_dato::timestamptz end,
      case when max(vern_til_tid) filter (where vernform = 'TO') over hittil >= vern_fra_tid - interval '1 hour'
        then max(vern_fra_tid) filter (where vernform = 'TO') over hittil
      end) as etablert
  from verndel
  window hittil as (partition by pasient_id order by fra_tid)
)
select v.id as rad_id, v.vedtakstid::date as brudd_fra,
  v.vedtakstid, d.etablert,
  coalesce(v.observasjonstid, '') not in ('M5S', 'M5K') and v.vedtakstid < d.etablert + interval '120 hours'
    as funn
from vedtak_med_grunnlag v
join del d on d.id = v.grunnlag_id and d.vernform <> 'TO'
where v.vedtakstype = 'B21' and v.vedtakstid is not null
