-- Mechanical restraint, isolation or skjerming that follows closely on the same: within 30 minutes,
-- or 24 hours for skjerming. `sum_timer` is the time so far in the series, without the breaks.
-- One without an end counts until now while its decision can still be in force, else only as far as is known.
create view tvangsrekke as
with bruk as (
  select id, pasient_id, familie, vedtakstype, start_tid, greatest(kjent_til, pagar_til) as slutt_tid,
    coalesce(timer, dager * 24, 0) + coalesce(timer_mellom(kjent_til, pagar_til), 0) as timer,
    case when familie = 'S' then 'S' when vedtakstype = 'T21' then 'T2' else 'T1' end as slag,
    case when familie = 'S' then interval '24 hours' else interval '30 minutes' end as pause
  from vedtaksforlop, lateral (
    select coalesce(slutt_tid, case when familie = 'S' then siste_gjennomforing_tid end, start_tid) as kjent_til,
      case when uten_slutt and opphort_tid is null and case
        when familie = 'S' then naa()::date <= coalesce(gyldig_til_tid::date, start_tid::date + 14)
        else timer_mellom(start_tid, naa()) <= timegrense(vedtakstype)
      end then naa() end as pagar_til
  ) t
  where (familie = 'S' or timegrense(vedtakstype) is not null) and coalesce(slutt_tid, naa()) >= start_tid
), ledd as (
  select *,
    max(slutt_tid) over (
      partition by pasient_id, slag order by start_tid, id
      rows between unbounded preceding and 1 preceding) as forrige_slutt_tid
  from bruk
), nummerert as (
  select *,
    count(*) filter (where forrige_slutt_tid is null or start_tid > forrige_slutt_tid + pause)
      over (partition by pasient_id, slag order by start_tid, id) as rekke
  from ledd
)
select id, pasient_id, familie, vedtakstype, start_tid, row_number() over hittil as nr,
  min(start_tid) over hittil as rekke_fra_tid,
  round(
    sum(least(timer, coalesce(timer_mellom(greatest(start_tid, forrige_slutt_tid), slutt_tid), 0))) over hittil,
    6) as sum_timer
from nummerert
window hittil as (partition by pasient_id, slag, rekke order by start_tid, id);

-- Consents to being held, and holding before a decision, with when each began: a move to another
-- unit starts no new deadline.
create view tilbakehold as
with ledd as (
  select *,
    (lag(enhet_id) over tidligere <> enhet_id and fra_tid <= lag(til_tid) over tidligere + interval '1 minute')
      is not true as nytt
  from grunnlag
  where hjemmel in ('LP2.1', 'LP3.0', 'LP7.6', 'LP7.7')
  window tidligere as (partition by pasient_id, hjemmel order by fra_tid, id)
)
select id, hjemmel, etablert_dato, til_tid,
  max(fra_tid) filter (where nytt) over (partition by pasient_id, hjemmel order by fra_tid, id) as fra_tid
from ledd;

-- Serial numbers that are in use, also by drafts, by removed rows and at other units: those make
-- no gap. A decision's series is its legal basis and family; a log entry's is its decision.
create view vedtaksnummer as
select v.id, v.lopenummer, n.forrige,
  count(*) over (partition by v.rettslig_grunnlag_id, left(v.vedtakstype, 1), v.lopenummer) as antall_like
from vedtak v
join (
  select id,
    max(lopenummer) over (
      partition by rettslig_grunnlag_id, left(vedtakstype, 1) order by lopenummer
      range between unbounded preceding and 1 preceding) as forrige
  from store.vedtak
  where lopenummer is not null and rettslig_grunnlag_id is not null
) n using (id)
where left(v.vedtakstype, 1) in ('S', 'T', 'B');

create view loggnummer as
select g.id, g.vedtak_id, g.lopenummer, coalesce(n.forrige, 0) as forrige,
  count(*) over (partition by g.vedtak_id, g.lopenummer) as antall_like
from gjennomforing g
join (
  select id,
    max(lopenummer) over (
      partition by vedtak_id order by lopenummer
      range between unbounded preceding and 1 preceding) as forrige
  from store.gjennomforing
  where lopenummer is not null
) n using (id);

-- Whether the patient was an inpatient when a decision took effect: by the legal basis, else by the
-- ward stays (I6.232). Null when neither tells.
create view vedtak_dognopphold as
select v.id, v.vedtakstype, v.familie, v.start_tid, v.hjemmel,
  case
    when v.hjemmel in ('LP3.1', 'LP3.1b', 'LP3.2', 'LP3.2b', 'LP3.3') then true
    when v.hjemmel in ('LP3.1a', 'LP3.2a') then false
    when v.dognopphold in ('MD', 'UD') then v.dognopphold = 'MD'
    when v.start_tid is not null then (
      select bool_or(e.type = 'opphold' and e.inn_tid <= v.start_tid and coalesce(e.ut_tid >= v.start_tid, true))
      from store.episode rad
      join episode e using (id)
      where rad.pasient_id = any(
        v.pasient_id || array(select id from ops.sammenslaing where pasient_id = v.pasient_id)))
  end as innlagt
from vedtak_med_grunnlag v;
