/*
extends: _pasientliste
title: Tidslinje per pasient
definition: >-
  Rettslig grunnlag, skjerming, tvangsmidler og behandling i perioden, for hver pasient som har hatt
  minst ett slikt tiltak. Et tiltak uten varighet er tegnet som et punkt. Behandling er tegnet så
  lenge vedtaket gjelder, og hver dose for seg. Frivillig vern er lyseblått. Utkast er med og er merket.
empty: Ingen pasienter har hatt skjerming, tvangsmidler eller behandling uten samtykke i perioden.
layout: timeline
columns:
  enhet: {label: Enhet, display: data}
  spor: {label: Spor}
  merke: {label: Kode, display: data}
  fra_tid: {label: Fra}
  til_tid: {label: Til}
  apen: {label: Uten kjent slutt}
  vedtak_id: {label: Vedtak (id), display: data}
  tekst: {label: Hva}
  farge: {label: Farge, display: data}
sort: [pasientrekkefolge, spor_nr, fra_tid, vedtak_id]
*/
with tegnet as (
  select v.pasient_id, v.enhet_id, v.enhet_dato, v.enhet_til_dato, v.id as vedtak_id, v.utkast, v.fjernet, v.sperret,
    1 + strpos('STB', v.familie) as spor_nr, v.vedtakstype as merke, kodeord('{9275}', v.vedtakstype) as tekst,
    t.fra as fra_tid, case when t.til > t.fra then t.til end as til_tid, v.uten_slutt and t.til is null as apen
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
  union all
  select g.pasient_id, g.enhet_id, g.enhet_dato, g.enhet_til_dato, g.vedtak_id, g.utkast, g.fjernet, g.sperret,
    5, v.vedtakstype, concat_ws(' ', coalesce(g.legemiddel, 'Ukjent legemiddel'), g.dose), g.start_tid, null, false
  from alle_gjennomforing g
  join alle_vedtak v on v.id = g.vedtak_id
  where (g.legemiddel is not null or v.vedtakstype in ('B21', 'T31') and g.endring is distinct from '91')
    and g.start_tid >= :from_tid and g.start_tid < :to_tid
), tiltak as (
  select * from tegnet
  where under_enhet(:unit, enhet_id, plassdag(enhet_dato, enhet_til_dato, greatest(fra_tid::date, :from)))
), alle as (
  select * from tiltak
  union all
  select pasient_id, enhet_id, enhet_dato, enhet_til_dato, null, false, false, sperret, 1, hjemmel,
    kodeord('{9300}', hjemmel), fra_tid, til_tid, til_tid is null
  from grunnlag
  where pasient_id in (select pasient_id from tiltak) and fra_tid < :to_tid
    and coalesce(til_tid > :from_tid, true)
)
select a.pasient_id, p.*, a.enhet_id, s.enhet_dato, vis_enhet(a.enhet_id, s.enhet_dato) as enhet, a.vedtak_id,
  a.utkast, a.fjernet, a.sperret, a.spor_nr, a.merke, a.tekst, a.fra_tid, a.til_tid, a.apen,
  (array['Rettslig grunnlag', 'Skjerming', 'Tvangsmidler', 'Behandling', 'Doser'])[spor_nr] as spor,
  case when a.spor_nr = 1 and a.merke ~ '^LP[19][.]' then 6 else a.spor_nr end as farge
from alle a
cross join lateral plassdag(a.enhet_dato, a.enhet_til_dato, greatest(a.fra_tid::date, :from)) s (enhet_dato)
left join lateral vis_pasient(a.pasient_id) p on true
where under_enhet(:unit, a.enhet_id, s.enhet_dato)
