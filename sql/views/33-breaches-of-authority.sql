-- Each use, held against its decision and against the authority over the patient at that moment.
-- There is a row for each decision, cause and month, so that a later dose under an old decision is a
-- breach of its own. `arsak` is:
--   utlop        the decision had run out
--   medhold      a complaint on it had been upheld, by the day before
--   opphor       the log goes on after the decision's recorded end
--   for_vedtak   the log begins before the decision
--   uten_vern    the measure needs a compulsory care that was not in force
--   uten_dogn    it began during a ward stay, and went on after that
-- Two records of one moment may differ by 15 minutes, and a running measure has an hour to be wound up.
create view hjemmelsbrudd as
with brudd (arsak, vedtak_id, vedtakstype, gjennomforing_id, grense_tid, fra_tid, til_tid, bortfall, hjemmel) as (
  select 'utlop', vedtak_id, vedtakstype, gjennomforing_id, gyldig_til_tid,
    greatest(fra_tid, gyldig_til_tid + interval '1 microsecond'), til_tid, null, null
  from tiltaksbruk
  where til_tid > gyldig_til_tid and familie <> 'E'
  union all
  select 'medhold', b.vedtak_id, b.vedtakstype, b.gjennomforing_id, k.dag::timestamptz,
    greatest(b.fra_tid, (k.dag + 1)::timestamptz), b.til_tid, null, null
  from tiltaksbruk b
  join (
    select vedtak_id, min(avgjort_dato) as dag from klage where klagestatus = 'BME' group by vedtak_id
  ) k using (vedtak_id)
  where b.til_tid::date > k.dag
  union all
  select 'opphor', vedtak_id, vedtakstype, gjennomforing_id, opphort_tid, greatest(fra_tid, opphort_tid), til_tid,
    null, null
  from tiltaksbruk
  where gjennomforing_id is not null and coalesce(til_tid <= gyldig_til_tid, true)
    and til_tid > opphort_tid + case
      when familie <> 'T' and opphort_tid = date_trunc('day', opphort_tid) then interval '1 day'
      else interval '15 minutes'
    end
  union all
  select 'for_vedtak', vedtak_id, vedtakstype, gjennomforing_id, least(vedtatt_tid, iverksatt_tid), fra_tid,
    least(til_tid, vedtatt_tid, iverksatt_tid), null, null
  from tiltaksbruk
  -- With no `iverksatt_tid`, or a skjerming that needs no decision at first, it is a question of late writing.
  where gjennomforing_id is not null and iverksatt_tid is not null and vedtakstype not in ('S11', 'S21')
    and fra_tid < least(vedtatt_tid, iverksatt_tid) - interval '15 minutes'
  union all
  select 'uten_vern', b.vedtak_id, b.vedtakstype, b.gjennomforing_id, coalesce(h.bortfall_tid, h.fra_tid),
    greatest(b.fra_tid, h.fra_tid), least(b.til_tid, h.til_tid), h.bortfall, h.hjemmel
  from tiltaksbruk b
  cross join lateral (select * from hjemmel_mellom(b.pasient_id, b.fra_tid, b.til_tid) offset 0) h
  where (b.familie = 'B' or b.vedtakstype in ('V41', 'V45', 'V49'))
    and (b.fra_tid > h.fra_tid or least(b.til_tid, h.til_tid) > h.fra_tid + interval '1 hour')
    and case b.vedtakstype
      when 'V45' then h.vernform is not null or h.hjemmel = 'LP2.1' or h.rustvang
      when 'V41' then h.vernform in ('TPH', 'DOM') and h.hjemmel not in ('LP3.2a', 'LP3.3')
      else h.vernform in ('TPH', 'DOM')
    end is not true
  union all
  select 'uten_dogn', b.vedtak_id, b.vedtakstype, b.gjennomforing_id, h.fra_tid, greatest(b.fra_tid, h.fra_tid),
    least(b.til_tid, h.til_tid), null, h.hjemmel
  from tiltaksbruk b
  cross join lateral (select * from hjemmel_mellom(b.pasient_id, b.fra_tid, b.til_tid) offset 0) h
  where b.familie in ('S', 'T') and (h.utskrevet or not h.innlagt)
    and coalesce(b.iverksatt_tid, b.vedtatt_tid) < h.fra_tid and least(b.til_tid, h.til_tid) > h.fra_tid + interval '1 hour'
)
select vedtak_id, vedtakstype, arsak, min(fra_tid) as fra_tid, least(max(til_tid), naa()) as til_tid,
  min(fra_tid)::date as brudd_fra, least(max(til_tid), naa())::date as brudd_til,
  case when count(distinct gjennomforing_id) > 1 and vedtakstype !~ '^(S|T[124])'
    then count(distinct gjennomforing_id) || ' ganger ' else ''
  end || vis_tidsrom(min(fra_tid), least(max(til_tid), naa())) as nar,
  (array_agg(grense_tid order by fra_tid))[1] as grense_tid,
  (array_agg(bortfall order by fra_tid))[1] as bortfall, (array_agg(hjemmel order by fra_tid))[1] as hjemmel
from brudd
where fra_tid <= naa()
group by vedtak_id, vedtakstype, arsak, maaned_av(fra_tid);

-- Each ended restraint that has a log and a limit in hours, with its hours when the log is counted in.
-- `over_grensen`: only then does it pass the limit.
create view loggfort_varighet as
select b.vedtak_id, v.vedtakstype, lower(b.tider) as fra_tid, upper(b.tider) as til_tid, logg.timer,
  v.timer as oppgitte_timer,
  logg.timer > timegrense(v.vedtakstype) and coalesce(v.timer, 0) <= timegrense(v.vedtakstype) as over_grensen
from (
  select vedtak_id, range_agg(tstzrange(fra_tid, til_tid)) as tider
  from tiltaksbruk
  where vedtakstype in ('T11', 'T12', 'T21')
  group by vedtak_id
  having count(gjennomforing_id) > 0
) b
join vedtaksforlop v on v.id = b.vedtak_id and not v.uten_slutt
cross join lateral (select round(sum(timer_mellom(lower(del), upper(del))), 6) as timer from unnest(b.tider) del) logg;
