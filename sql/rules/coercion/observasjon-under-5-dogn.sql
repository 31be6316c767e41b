/*
title: Vedtak om legemidler før fem døgns observasjon
severity: lovkontroll
table: vedtak
source: psykisk helsevernloven § 4-4
message: >-
  Vernet ble etablert {etablert}, og vedtaket om legemidler kom {vedtakstid}, før det var gått fem
  døgn. Var pasienten godt kjent, eller ville utsettelse gi vesentlig helseskade?
action: Et unntak skal begrunnes i vedtaket og registreres som M5K eller M5S.
*/
-- Compulsory observation just before counts as a part of the care.
with del as materialized (select * from verndel)
select rad_id, vedtakstid, etablert, not unntak and vedtakstid < etablert + interval '120 hours' as funn
from (
  select v.id as rad_id, v.vedtakstid, coalesce(v.observasjonstid in ('M5S', 'M5K'), false) as unntak,
    min(least(
      d.vern_fra_tid, o.vern_fra_tid,
      case when d.vern_etablert_dato < d.vern_fra_tid::date then d.vern_etablert_dato::timestamptz end
    )) as etablert
  from vedtak_med_grunnlag v
  join del d on d.id = v.grunnlag_id and d.vernform in ('TPH', 'DOM')
  left join del o on o.pasient_id = d.pasient_id and o.vernform = 'TO'
    and o.vern_til_tid >= d.vern_fra_tid - interval '1 minute'
  where v.vedtakstype = 'B21' and v.vedtakstid is not null
  group by 1, 2, 3
) v
