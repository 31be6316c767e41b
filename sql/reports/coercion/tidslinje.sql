/*
extends: _pasientliste
title: Tidslinje per pasient
definition: >-
  Rettslig grunnlag, skjerming, tvangsmidler og behandling i perioden, for hver pasient som har hatt
  minst ett slikt tiltak. Et tiltak uten varighet er tegnet som et punkt. Behandling er tegnet så
  lenge vedtaket gjelder. Utkast er med og er merket.
empty: Ingen pasienter har hatt skjerming, tvangsmidler eller behandling uten samtykke i perioden.
layout: timeline
columns:
  enhet: {label: Enhet, display: data}
  spor: {label: Spor}
  merke: {label: Kode, code: [9275, 9300]}
  fra_tid: {label: Fra}
  til_tid: {label: Til}
  apen: {label: Uten kjent slutt}
  vedtak_id: {label: Vedtak (id), display: data}
sort: [pasientrekkefolge, spor_nr, fra_tid, vedtak_id]
*/
with tiltak as (
  select v.pasient_id, v.enhet_id, v.id as vedtak_id, v.utkast, v.fjernet, v.sperret,
    1 + strpos('STB', v.familie) as spor_nr, v.vedtakstype as merke, t.fra as fra_tid,
    case when t.til > t.fra then t.til end as til_tid, v.uten_slutt and t.til is null as apen
  from alle_vedtaksforlop v
  left join alle_gjennomforing g
    on v.familie = 'S' and g.vedtak_id = v.id and g.utkast = v.utkast and g.fjernet = v.fjernet
  cross join lateral (
    select coalesce(g.start_tid, v.start_tid) as fra,
      case
        when g.id is not null then g.slutt_tid
        when v.familie = 'B' then least(coalesce(v.opphort_tid, v.gyldig_til_tid, v.start_tid), :now)
        when v.vedtakstype <> 'T31' then v.slutt_tid
      end as til
  ) t
  where v.familie in ('S', 'T', 'B') and t.fra < :to_tid
    and (greatest(t.fra, t.til) >= :from_tid or v.uten_slutt and t.til is null)
    and (:units is null or v.enhet_id = any(:units))
), alle as (
  select * from tiltak
  union all
  select pasient_id, enhet_id, null, false, false, sperret, 1, hjemmel, fra_tid, til_tid, til_tid is null
  from grunnlag
  where pasient_id in (select pasient_id from tiltak) and fra_tid < :to_tid
    and coalesce(til_tid > :from_tid, true)
)
select a.*, p.*, vis_enhet(a.enhet_id) as enhet,
  (array['Rettslig grunnlag', 'Skjerming', 'Tvangsmidler', 'Behandling'])[spor_nr] as spor
from alle a
left join lateral vis_pasient(a.pasient_id) p on true
