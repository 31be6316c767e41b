-- Each dose and each stretch of use, by the log or else by the decision, drafts too. A restraint has
-- both, since its log may say more than its decision. An entry runs to its own end, or on to the next
-- when that is a change or an end.
--   apen            no end is known: it counts until now while its decision can be in force, else as far as is known
--   gyldig_til_tid  the decision's last instant: its own, but no later than the law allows. Only a restraint's
--                   is exact; the others hold to the end of the day, as an EPJ may know no more
create view alle_tiltaksbruk as
with ledd as (
  select v.id as vedtak_id, v.pasient_id, v.enhet_id, v.enhet_dato, v.enhet_til_dato, v.sperret, v.utkast,
    v.vedtakstype, left(v.vedtakstype, 1) as familie, v.vedtatt_tid, v.iverksatt_tid, v.opphort_tid,
    case
      when v.vedtakstype not like 'T%' then dagens_slutt(least(v.gyldig_til_tid::date, siste_lovlige_dag(
        v.vedtakstype, greatest(coalesce(v.iverksatt_tid::date, v.planlagt_start_dato), v.vedtatt_tid::date))))
      when v.gyldig_til_tid = date_trunc('day', coalesce(v.iverksatt_tid, v.vedtatt_tid))
        then dagens_slutt(v.gyldig_til_tid::date)
      else v.gyldig_til_tid
    end as gyldig_til_tid,
    rimelig(v.urimelige_datoer, 'vedtatt_tid', 'iverksatt_tid', 'opphort_tid') as rimelig,
    g.*
  from alle_vedtak v
  left join lateral (
    select id as gjennomforing_id, start_tid, slutt_tid, endring, row_number() over logg as nr,
      lead(start_tid) over logg as neste_tid, lead(endring) over logg as neste_endring,
      max(start_tid) filter (where endring = '91') over logg as opphor_i_logg_tid,
      max(greatest(start_tid, slutt_tid)) over logg as sist_i_logg_tid
    from alle_gjennomforing g
    where g.vedtak_id = v.id and g.utkast = v.utkast and not g.fjernet and g.urimelige_datoer is null
    window logg as (order by start_tid, endring = '01', id rows between unbounded preceding and unbounded following)
  ) g on true
  where not v.fjernet and (left(v.vedtakstype, 1) in ('S', 'T', 'B', 'V', 'E') or v.vedtakstype = 'XECT')
)
select l.vedtak_id, b.gjennomforing_id, l.pasient_id, l.enhet_id, l.enhet_dato, l.enhet_til_dato, l.sperret,
  l.utkast, l.vedtakstype, l.familie, b.fra_tid,
  greatest(b.fra_tid, b.til_tid, case when b.til_tid is null and t.varig then case
    when l.familie = 'S' and naa() <= l.gyldig_til_tid then naa()
    when timer_mellom(b.fra_tid, naa()) <= timegrense(l.vedtakstype) then naa()
    when l.familie = 'T' then l.sist_i_logg_tid
  end end) as til_tid,
  b.til_tid is null and t.varig as apen, l.vedtatt_tid, l.iverksatt_tid, l.opphort_tid, l.gyldig_til_tid
from ledd l
cross join lateral (select l.familie = 'S' or l.familie = 'T' and l.vedtakstype <> 'T31' as varig) t
cross join lateral (values
  (l.gjennomforing_id, l.start_tid, coalesce(l.slutt_tid, case
    when l.endring = '91' or not (t.varig or l.vedtakstype = 'V49') then l.start_tid
    when l.neste_endring in ('11', '91') then l.neste_tid
    when l.familie = 'S' and l.neste_tid is null then l.opphort_tid
    else l.start_tid
  end)),
  (null, case
    when l.nr > 1 or not l.rimelig then null
    when l.familie = 'T' and t.varig or l.vedtakstype in ('V41', 'V48')
      then coalesce(l.iverksatt_tid, least(l.vedtatt_tid, l.start_tid))
    when l.gjennomforing_id is not null then null
    -- These are decided ahead, and may never have been carried out.
    when l.familie in ('B', 'E') or l.vedtakstype in ('XECT', 'V49') then l.iverksatt_tid
    else coalesce(l.iverksatt_tid, l.vedtatt_tid)
  end, case when l.vedtakstype <> 'T31' and l.familie <> 'E' then coalesce(l.opphort_tid, l.opphor_i_logg_tid) end)
) b (gjennomforing_id, fra_tid, til_tid)
where b.fra_tid <= naa() and (b.gjennomforing_id is not null or coalesce(b.til_tid >= b.fra_tid, true));

-- The rows of `alle_tiltaksbruk` that are no drafts.
create view tiltaksbruk as
select * from alle_tiltaksbruk where not utkast;

-- The time in measures of these types, cut so that no moment of a patient's counts twice.
-- HOLDING is that of a rus institution, and its `rad_id` a `rusvedtak`.
create function brukstid(typer text[])
returns table (rad_id text, pasient_id text, enhet_id text, type text, fra_tid timestamptz, til_tid timestamptz)
language sql stable
as $$
  select *
  from (
    select rad_id, pasient_id, enhet_id, type,
      greatest(fra_tid, max(til_tid) over (
        partition by pasient_id order by fra_tid, til_tid desc, rad_id
        rows between unbounded preceding and 1 preceding)) as fra_tid,
      least(til_tid, naa()) as til_tid
    from (
      select vedtak_id as rad_id, pasient_id, enhet_id, vedtakstype as type, fra_tid, til_tid
      from tiltaksbruk
      where vedtakstype = any(typer)
      union all
      select id, pasient_id, enhet_id, type, coalesce(iverksatt_tid, vedtatt_tid), opphort_tid
      from rusvedtak
      where type = any(typer) and opphort_tid is not null
        and rimelig(urimelige_datoer, 'vedtatt_tid', 'iverksatt_tid', 'opphort_tid')
    ) bruk
  ) del
  where til_tid > fra_tid
$$;

-- Each patient's hours in restraint (T) and in skjerming (S) between two instants, per unit.
create function tvangstid(fra timestamptz, til timestamptz)
returns table (pasient_id text, enhet_id text, familie text, timer numeric)
language sql stable
as $$
  select pasient_id, enhet_id, left(type, 1), sum(timer_mellom(greatest(fra_tid, fra), least(til_tid, til)))
  from (
    select * from brukstid('{T11,T12,T21,T41}')
    union all
    select * from brukstid('{S01,S11,S21}')
  ) b
  where fra_tid < til and til_tid > fra
  group by 1, 2, 3
$$;

-- Each spell in which the hours of use within a rolling window passed its limit: on the decision in use
-- when it began, and with the window that was passed by most. `vinduer` and `grenser` are pairs, in hours.
-- Without `ett_er_nok`, a window that holds a single decision is left to that decision's own limit.
create function langvarig_bruk(typer text[], vinduer integer[], grenser numeric[], ett_er_nok boolean)
returns table (
  rad_id text, brudd_fra date, brudd_til date, timer numeric, vindu integer, grense numeric, til_tid timestamptz)
language sql stable
as $$
  with del as materialized (select * from brukstid(typer)),
  malt as (
    select distinct on (d.pasient_id, d.til_tid) d.*, g.vindu, g.grense, o.passert
    from unnest(vinduer, grenser) g (vindu, grense)
    cross join lateral (
      select del.*, first_value(del.rad_id) over rullende <> del.rad_id as flere,
        round(sum(timer_mellom(del.fra_tid, del.til_tid)) over rullende - coalesce(
          timer_mellom(first_value(del.fra_tid) over rullende, del.til_tid - g.vindu * interval '1 hour'), 0), 6) as timer
      from del
      window rullende as (
        partition by del.pasient_id order by del.til_tid range g.vindu * interval '1 hour' preceding)
    ) d
    cross join lateral (select d.timer > g.grense and (d.flere or ett_er_nok) as passert) o
    order by d.pasient_id, d.til_tid, o.passert desc, g.grense / nullif(d.timer, 0)
  ), ledd as (
    select *,
      (lag(passert) over tidligere and lag(enhet_id) over tidligere = enhet_id
        and fra_tid <= lag(til_tid) over tidligere + interval '24 hours') is not true as ny
    from malt
    window tidligere as (partition by pasient_id order by til_tid)
  ), nummerert as (
    select *, count(*) filter (where ny) over (partition by pasient_id order by til_tid) as nr from ledd
  )
  select distinct on (pasient_id, nr) first_value(rad_id) over hele,
    first_value(greatest(fra_tid, til_tid - (timer - grense) * interval '1 hour')::date) over hele,
    (max(til_tid) over hele)::date, timer, vindu, grense, til_tid
  from nummerert
  where passert
  window hele as (partition by pasient_id, nr order by til_tid rows between unbounded preceding and unbounded following)
  order by pasient_id, nr, grense / timer, til_tid
$$;
