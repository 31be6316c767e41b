-- Complaints. Those on treatment go to statsforvalteren; the commission has two weeks for the rest.
create view klagesak as
select k.*, v.vedtakstype, i.rett_instans, coalesce(k.klageinstans, i.rett_instans) as instans,
  k.klagestatus in ('KIB', 'KLU') as uavgjort,
  case when coalesce(k.klageinstans, i.rett_instans) = 'KK' then k.framsatt_tid::date + 14 end as frist
from klage k
left join vedtak v on v.id = k.vedtak_id
cross join lateral (select case when v.vedtakstype like 'B%' then 'FY' else 'KK' end as rett_instans) i;

-- Each unbroken compulsory care, on its latest basis. `til_dato` is today while it lasts, and
-- `forlenget_til_dato` the latest day that the basis or a consent of the commission gives.
create view vern as
select d.id as grunnlag_id, d.pasient_id, d.enhet_id, d.vernform, d.vern_nr, d.vern_fra_tid as fra_tid,
  d.vern_til_tid as til_tid, d.vern_etablert_dato as etablert_dato,
  least(d.vern_til_tid, naa())::date as til_dato,
  greatest(d.vern_gyldig_til_dato, max(f.forlenget_til_dato)) as forlenget_til_dato
from verndel d
left join forlengelse f on f.pasient_id = d.pasient_id and f.utfall in ('SSF', 'SKV')
  and f.anmodet_dato between d.vern_etablert_dato and coalesce(d.vern_til_tid::date, 'infinity')
where d.neste_fra_tid is null
group by d.id, d.pasient_id, d.enhet_id, d.vernform, d.vern_nr, d.vern_fra_tid, d.vern_til_tid,
  d.vern_etablert_dato, d.vern_gyldig_til_dato;

-- Requests to extend TPH, with the day that the care would otherwise have ended: where the last
-- consent left it, else on the nearest anniversary.
create view forlengelsessak as
select f.*,
  coalesce(
    max(f.forlenget_til_dato) filter (where f.utfall in ('SSF', 'SKV')) over (
      partition by d.pasient_id, d.vern_nr order by f.anmodet_dato, f.id
      rows between unbounded preceding and 1 preceding),
    (d.vern_etablert_dato + interval '1 year'
      * greatest(1, round((f.anmodet_dato - d.vern_etablert_dato) / 365.25)))::date) as utlop_dato
from forlengelse f
join (
  select distinct pasient_id, vern_nr, vern_etablert_dato, vern_til_tid from verndel where vernform = 'TPH'
) d on d.pasient_id = f.pasient_id and f.anmodet_dato > d.vern_etablert_dato
  and f.anmodet_dato <= coalesce(d.vern_til_tid::date, 'infinity');

-- Care under pasient- og brukerrettighetsloven § 4-6, recorded as a legal basis or as a decision.
create view helsehjelp_uten_samtykke as
select id as grunnlag_id, null::text as vedtak_id, pasient_id, enhet_id, sperret,
  least(etablert_dato, fra_tid::date) as fra_dato, til_tid::date as til_dato
from grunnlag
where hjemmel = 'X4.6'
union all
select null, id, pasient_id, enhet_id, sperret, vedtakstid::date, opphort_tid::date
from vedtak_med_grunnlag
where vedtakstype = 'X46' and hjemmel is distinct from 'X4.6' and vedtakstid is not null;

-- The reviews of compulsory care that fall due while it lasts, up to a day or five years from now,
-- whichever is earlier. Each is on the basis in force that day. § 3-8 does not apply to a sentence.
create function vernfrister(til date)
returns table (
  grunnlag_id text, vedtak_id text, pasient_id text, enhet_id text, sperret boolean, type text,
  fra_dato date, frist date, utfort_dato date, bortfalt boolean)
-- With a user's filters the planner expects a row or two, and would join every pair.
language sql stable set enable_nestloop = off set jit = off
as $$
  with del as materialized (select * from verndel where vernform in ('TO', 'TPH')),
  utlop as (
    select d.id, (d.vern_etablert_dato + interval '1 year' * n)::date as dag
    from del d, generate_series(1, alder(d.vern_etablert_dato, least(til, naa()::date + 1826)) + 1) n
    where d.vernform = 'TPH'
    union
    select d.id, f.forlenget_til_dato
    from del d
    join forlengelse f on f.pasient_id = d.pasient_id and f.utfall = 'SKV'
      and f.anmodet_dato > d.vern_etablert_dato
    where d.vernform = 'TPH'
  ), frist (id, type, frist, fra) as (
    select id, 'observasjon', least(greatest(vern_gyldig_til_dato, vern_etablert_dato + 10), vern_etablert_dato + 20), null::date
    from del where vernform = 'TO'
    union all
    select id, 'tremaneder', (vern_etablert_dato + interval '3 months')::date, vern_etablert_dato
    from del where vernform = 'TPH'
    union all
    select id, 'anmodning', dag - 28, dag - 182 from utlop
    union all
    select id, 'arskontroll', dag, dag - 182 from utlop
  ), utfort (pasient_id, type, dato) as (
    select pasient_id, type, dato from vernkontroll
    union all
    select pasient_id, 'anmodning', anmodet_dato from forlengelse
    union all
    select pasient_id, 'arskontroll', avgjort_dato from forlengelse
  ), alle as (
    select d.id as grunnlag_id, null::text as vedtak_id, d.pasient_id, d.enhet_id, d.sperret, f.type,
      d.vern_etablert_dato as fra_dato, f.frist, f.fra
    from frist f
    join del d using (id)
    where f.frist >= d.fra_tid::date
      and (f.frist < d.neste_fra_tid::date
        or d.neste_fra_tid is null and f.frist <= coalesce(d.vern_til_tid::date, 'infinity'))
    union all
    select h.grunnlag_id, h.vedtak_id, h.pasient_id, h.enhet_id, h.sperret, 'seksmaneder', h.fra_dato,
      f.frist, f.frist - 91
    from helsehjelp_uten_samtykke h
    cross join generate_series(1, 2 * alder(h.fra_dato, least(til, naa()::date + 1826)) + 2) n
    cross join lateral (select (h.fra_dato + interval '6 months' * n)::date as frist) f
    where f.frist between date '2026-06-01' and coalesce(h.til_dato, 'infinity')
  ), paklaget as (
    select k.pasient_id, coalesce(v.vedtatt_tid, v.iverksatt_tid)::date as vedtatt, k.framsatt_tid::date as dato
    from klage k
    join vedtak v on v.id = k.vedtak_id
    where v.vedtakstype in ('P11', 'P12') and k.klagestatus not in ('KET', 'KAV')
  )
  select a.grunnlag_id, a.vedtak_id, a.pasient_id, a.enhet_id, a.sperret, a.type, a.fra_dato, a.frist,
    min(u.dato), count(p.dato) > 0
  from alle a
  left join utfort u on u.pasient_id = a.pasient_id and u.type = a.type and u.dato > a.fra and u.dato <= a.frist + 91
  left join paklaget p on a.type = 'tremaneder' and p.pasient_id = a.pasient_id
    and p.vedtatt >= a.fra_dato - 1 and p.dato <= a.frist
  where a.frist <= til
  group by a.grunnlag_id, a.vedtak_id, a.pasient_id, a.enhet_id, a.sperret, a.type, a.fra_dato, a.frist;
$$;
