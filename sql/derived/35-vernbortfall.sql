-- The times when observation or TPH has no authority, whatever its bases say. `arsak` is utlopt (its
-- time ran out, or consent came late), avslag (an extension was refused), opphor (a decision ended it
-- or declined to establish it) or medhold (a complaint on its establishment was upheld).
-- What is known only by its day takes effect at that day's end.
-- By patient: pasient_id
with avgjorelse as materialized (
  select v.pasient_id, v.vedtakstype, least(v.vedtatt_tid, v.iverksatt_tid) as tid, k.medhold_dato,
    case
      when v.iverksatt_tid > v.vedtatt_tid or not (v.iverksetting_utsatt or coalesce(k.utsatt, false))
        then coalesce(v.iverksatt_tid, v.vedtatt_tid)
      when k.ikke_medhold then (k.avgjort_dato + 1)::timestamptz
    end as virker_fra_tid
  from vedtak v
  left join (
    select vedtak_id, min(avgjort_dato) filter (where klagestatus = 'BME') as medhold_dato,
      bool_or(klagestatus = 'KLU') as utsatt, bool_and(klagestatus in ('BIM', 'KAV', 'KET')) as ikke_medhold,
      max(avgjort_dato) as avgjort_dato
    from klage
    group by vedtak_id
  ) k on k.vedtak_id = v.id
  where v.vedtakstype in ('O11', 'O12', 'P11', 'P12', 'O31', 'P31', 'O51', 'O52', 'P52')
), hendelse (pasient_id, vernform, tid, arsak, gjelder_tid) as (
  select pasient_id, vernform, fra_tid, null, null::timestamptz from derived.vern
  union all
  select a.pasient_id, case when a.vedtakstype like 'O%' then 'TO' else 'TPH' end, h.*, a.tid
  from avgjorelse a, lateral (values (a.tid, null), ((a.medhold_dato + 1)::timestamptz, 'medhold')) h
  where a.vedtakstype like '_1_'
  union all
  select a.pasient_id, t.vernform, a.virker_fra_tid, 'opphor', a.virker_fra_tid
  from avgjorelse a
  join (values ('O31', 'TO'), ('O51', 'TO'), ('O52', 'TO'), ('O52', 'TPH'), ('P31', 'TPH'), ('P52', 'TPH'))
    t (vedtakstype, vernform) using (vedtakstype)
), stans as (
  select *,
    max(tid) filter (where arsak is null) over (partition by pasient_id, vernform order by tid) as siste_start_tid,
    min(tid) filter (where arsak is null) over (partition by pasient_id, vernform order by tid desc) as neste_start_tid
  from hendelse
  where tid is not null
)
select *
from (
  select pasient_id, vernform, arsak, tid as fra_tid, coalesce(neste_start_tid, 'infinity') as til_tid
  from stans
  -- A complaint on an earlier care does not end one that has been established since.
  where arsak is not null and siste_start_tid <= gjelder_tid + interval '24 hours'
  union all
  select pasient_id, vernform, case when avslatt then 'avslag' else 'utlopt' end,
    greatest((utlop_dato + 1)::timestamptz, fra_tid), least(til_tid, neste_fra_tid, 'infinity')
  from derived.vern
  where utlop_dato is not null
  union all
  select pasient_id, vernform, 'utlopt', (utlop_dato + 1)::timestamptz, avgjort_dato::timestamptz
  from derived.forlengelsessak
  where gitt_til_dato is not null
) bortfall
where fra_tid < til_tid
