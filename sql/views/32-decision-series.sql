-- Mechanical restraint, isolation or skjerming that follows on the same after no more than a short
-- break. `sum_timer` is the time so far in the series, without the breaks.
-- One without an end counts until now while its decision can still be in force, else only as far as is known.
create function tvangsrekker(tvangsmiddelpause interval, skjermingspause interval)
returns table (
  id text, pasient_id text, familie text, vedtakstype text, start_tid timestamptz, nr bigint,
  rekke_fra_tid timestamptz, sum_timer numeric, slutt_tid timestamptz)
language sql stable
as $$
  with bruk as (
    select id, pasient_id, familie, vedtakstype, start_tid, greatest(kjent_til, pagar_til) as slutt_tid,
      coalesce(timer, dager * 24, 0) + coalesce(timer_mellom(kjent_til, pagar_til), 0) as timer,
      case when familie = 'S' then 'S' when vedtakstype = 'T21' then 'T2' else 'T1' end as slag,
      case when familie = 'S' then skjermingspause else tvangsmiddelpause end as pause
    from vedtaksforlop, lateral (
      select coalesce(slutt_tid, case when familie = 'S' then siste_gjennomforing_tid end, start_tid) as kjent_til,
        case when uten_slutt and opphort_tid is null and case
          when familie = 'S' then naa()::date <= coalesce(gyldig_til_tid::date, start_tid::date + 14)
          else timer_mellom(start_tid, naa()) <= timegrense(vedtakstype)
        end then naa() end as pagar_til
    ) t
    where (familie = 'S' or timegrense(vedtakstype) is not null) and coalesce(slutt_tid, naa()) >= start_tid
      and rimelig(urimelige_datoer, 'iverksatt_tid', 'opphort_tid')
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
      6) as sum_timer,
    slutt_tid
  from nummerert
  window hittil as (partition by pasient_id, slag, rekke order by start_tid, id)
$$;

-- `tvangsrekker` with breaks of 30 minutes for restraint and 24 hours for skjerming.
create view tvangsrekke as
select * from tvangsrekker('30 minutes', '24 hours');

-- Decisions of one type on one patient that may be one use recorded twice: they start within five
-- minutes of each other, or overlap by more than a renewal does. `lik`: another has the very same start.
create view vedtaksdublett as
select id, pasient_id, enhet_id, vedtakstype, familie, start_tid, slutt_tid, lik, enhet_dato, enhet_til_dato
from (
  select id, pasient_id, enhet_id, vedtakstype, familie, start_tid, t.slutt_tid, enhet_dato, enhet_til_dato, t.slakk,
    count(*) over (partition by pasient_id, vedtakstype, start_tid) > 1 as lik,
    lag(start_tid) over rekke as forrige_start_tid, lead(start_tid) over rekke as neste_start_tid,
    lag(t.slutt_tid) over rekke as nettopp_slutt_tid,
    max(t.slutt_tid) over (rekke rows between unbounded preceding and 1 preceding) as forrige_slutt_tid
  from vedtaksforlop v, lateral (
    select case when vedtakstype <> 'T31' and rimelig(urimelige_datoer, 'opphort_tid') then v.slutt_tid end as slutt_tid,
      case familie when 'S' then interval '24 hours' else interval '15 minutes' end as slakk
  ) t
  where familie in ('S', 'T') and start_tid is not null
  window rekke as (partition by pasient_id, vedtakstype order by start_tid, id)
) v
where lik
  or start_tid <= forrige_start_tid + interval '5 minutes' and coalesce(nettopp_slutt_tid > start_tid, true)
  or neste_start_tid <= start_tid + interval '5 minutes' and coalesce(slutt_tid > neste_start_tid, true)
  or forrige_slutt_tid > start_tid + slakk
  or slutt_tid > neste_start_tid + slakk;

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

-- Each numbered log entry, with the number before it on the same decision and how many share its own.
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
