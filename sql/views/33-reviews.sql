-- Complaints. Those on treatment go to statsforvalteren; the commission has two weeks for the rest.
-- `til_behandling` is the time that one was surely pending: up to the day it was decided.
create view klagesak as
select k.*, v.vedtakstype, i.rett_instans, coalesce(k.klageinstans, i.rett_instans) as instans,
  k.klagestatus in ('KIB', 'KLU') as uavgjort,
  case when coalesce(k.klageinstans, i.rett_instans) = 'KK' then k.framsatt_tid::date + 14 end as frist,
  tstzrange(k.framsatt_tid, greatest(k.framsatt_tid,
    case when k.klagestatus in ('KIB', 'KLU') then 'infinity' else k.avgjort_dato::timestamptz end)) as til_behandling
from klage k
left join vedtak v on v.id = k.vedtak_id
cross join lateral (select case when v.vedtakstype like 'B%' then 'FY' else 'KK' end as rett_instans) i;

-- Requests to extend TPH, with the day that the care would otherwise have ended.
create view forlengelsessak as
select f.*, s.utlop_dato
from forlengelse f
join derived.forlengelsessak s using (id)
where s.vernform = 'TPH';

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

-- The deadlines that fall due while a care lasts, up to five years from now, and what came of each.
-- Each is on the basis in force that day, and counts what any unit has recorded. § 3-8 does not apply
-- to a sentence. `avvik`: the deadline was overrun or missed, or the extension refused.
create view vernfrist as
with utlop as (
  select v.pasient_id, v.vern_nr, (v.etablert_dato + interval '1 year' * n)::date as dag
  from derived.vern v,
    generate_series(1, alder(v.etablert_dato, least(v.til_tid::date, naa()::date + 1826)) + 1) n
  where v.vernform = 'TPH'
  union
  select v.pasient_id, v.vern_nr, s.gitt_til_dato
  from derived.vern v
  join derived.forlengelsessak s using (pasient_id, vernform, etablert_dato)
  where v.vernform = 'TPH' and s.utfall = 'SKV'
), frist (pasient_id, vernform, vern_nr, type, frist, fra, lopende_dato) as (
  -- An observation that reached its tenth day is listed also when it ended within its extension.
  select pasient_id, vernform, vern_nr, 'observasjon', utlop_dato, null::date, etablert_dato + 10
  from derived.vern where vernform = 'TO'
  union all
  select pasient_id, vernform, vern_nr, 'tremaneder', (etablert_dato + interval '3 months')::date, etablert_dato, null
  from derived.vern where vernform = 'TPH'
  union all
  select pasient_id, 'TPH', vern_nr, t.type, dag - t.dager, dag - 182, null
  from utlop, (values ('anmodning', 28), ('arskontroll', 0)) t (type, dager)
), alle as (
  select d.id as grunnlag_id, null::text as vedtak_id, v.pasient_id, d.enhet_id, d.sperret, f.type,
    v.etablert_dato as fra_dato, f.frist, f.fra, v.til_tid::date as avsluttet_dato,
    f.type = 'observasjon' and v.avslatt as avslatt, v.avslatt_dato
  from frist f
  join derived.vern v using (pasient_id, vernform, vern_nr)
  cross join lateral (
    select d.id, d.enhet_id, d.sperret
    from derived.verndel d
    where (d.pasient_id, d.vernform, d.vern_nr) = (v.pasient_id, v.vernform, v.vern_nr)
      and d.fra_tid < (f.frist + 1)::timestamptz
    order by d.fra_tid desc
    limit 1
  ) d
  where coalesce(f.lopende_dato, f.frist) <= coalesce(v.til_tid::date, 'infinity')
    and ser_rad(v.pasient_id, d.enhet_id, f.frist, coalesce(f.frist, 'infinity'), d.sperret)
  union all
  select h.grunnlag_id, h.vedtak_id, h.pasient_id, h.enhet_id, h.sperret, 'seksmaneder', h.fra_dato,
    f.frist, f.frist - 91, h.til_dato, false, null
  from helsehjelp_uten_samtykke h
  cross join generate_series(1, 2 * alder(h.fra_dato, least(h.til_dato, naa()::date + 1826)) + 2) n
  cross join lateral (select (h.fra_dato + interval '6 months' * n)::date as frist) f
  where f.frist between date '2026-06-01' and coalesce(h.til_dato, 'infinity')
), skjedd (pasient_id, type, dato, utfall, oppgitt_dato) as (
  select pasient_id, type, dato, null, dato from full_access.vernkontroll where not sperret or ser_sperret()
  union
  select s.pasient_id, h.*
  from derived.forlengelsessak s, lateral (values
    ('anmodning', s.anmodet_dato, null, s.anmodet_dato),
    ('arskontroll', coalesce(s.avgjort_dato, case when s.utfall is not null then s.anmodet_dato end), s.utfall,
      s.avgjort_dato)) h
  where s.vernform = 'TPH' and (not s.sperret or ser_sperret())
), paklaget as (
  select k.pasient_id, 'tremaneder' as type, d.vern_etablert_dato as fra_dato, min(k.framsatt_tid)::date as dato
  from full_access.klage k
  join full_access.vedtak v on v.id = k.vedtak_id
  cross join lateral (
    select d.vern_etablert_dato
    from derived.verndel d
    where d.forste and d.vernform = 'TPH' and d.pasient_id = k.pasient_id
      and d.vern_etablert_dato <= coalesce(v.vedtatt_tid, v.iverksatt_tid)::date + 1
    order by d.vern_etablert_dato desc
    limit 1
  ) d
  where v.vedtakstype in ('P11', 'P12') and k.klagestatus not in ('KET', 'KAV') and (not k.sperret or ser_sperret())
  group by k.pasient_id, d.vern_etablert_dato
), utfall as (
  select a.grunnlag_id, a.vedtak_id, a.pasient_id, a.enhet_id, a.sperret, a.type, a.fra_dato, a.frist,
    min(s.oppgitt_dato) filter (where s.utfall is distinct from 'FAV') as utfort_dato,
    count(p.dato) > 0 as bortfalt,
    -- A consent sorts after a refusal, and so outranks it.
    case when a.avslatt then 'FAV' else max(s.utfall) end as utfall, a.avsluttet_dato,
    case when a.avslatt then a.avslatt_dato else max(s.oppgitt_dato) end as avslatt_dato
  from alle a
  left join skjedd s on s.pasient_id = a.pasient_id and s.type = a.type and s.dato > a.fra and s.dato <= a.frist + 91
  left join paklaget p on (p.pasient_id, p.type, p.fra_dato) = (a.pasient_id, a.type, a.fra_dato) and p.dato <= a.frist
  group by a.grunnlag_id, a.vedtak_id, a.pasient_id, a.enhet_id, a.sperret, a.type, a.fra_dato, a.frist,
    a.avsluttet_dato, a.avslatt, a.avslatt_dato
)
select grunnlag_id, vedtak_id, pasient_id, enhet_id, sperret, type, fra_dato, frist, utfort_dato, bortfalt, utfall,
  concat_ws('. ',
    case
      when utfall = 'FAV' then concat_ws(' ', 'Avslått', to_char(avslatt_dato, 'DD.MM.YYYY'))
      when type = 'observasjon' and frist > fra_dato + 10 then 'Forlenget til ' || vis(frist)
    end,
    case
      when type = 'observasjon' and overskredet and avsluttet_dato <= naa()::date
        then 'Overskredet: varte til ' || vis(avsluttet_dato)
      when type = 'observasjon' and overskredet then 'Overskredet: pågår fortsatt'
      when type = 'observasjon' and avsluttet_dato <= least(frist, naa()::date)
        then 'Avsluttet i tide ' || vis(avsluttet_dato)
      when utfall = 'FAV' then null
      when utfort_dato is not null or utfall is not null then concat_ws(' ', 'Utført', to_char(utfort_dato, 'DD.MM.YYYY'))
      when bortfalt then 'Ikke påkrevd: etableringen er påklaget'
      when frist >= naa()::date then 'Kommer'
      else 'Ikke registrert'
    end) as status,
  coalesce(utfall = 'FAV', false) or case
    when type = 'observasjon' then overskredet
    else frist < naa()::date and utfort_dato is null and utfall is null and not bortfalt
  end as avvik,
  avsluttet_dato, frist as enhet_dato
from utfall, lateral (select least(avsluttet_dato, naa()::date) > frist as overskredet) o;

-- The rows of `vernfrist` that fall due by a day.
-- With a user's filters the planner expects a row or two, and would join every pair.
create function frister(til date) returns setof vernfrist language sql stable set enable_nestloop = off set jit = off
as $$ select * from vernfrist where frist <= til $$;

-- As `frister`, without the outcome, as sites' own reports may read it.
create function vernfrister(til date)
returns table (
  grunnlag_id text, vedtak_id text, pasient_id text, enhet_id text, sperret boolean, type text,
  fra_dato date, frist date, utfort_dato date, bortfalt boolean)
language sql stable
as $$
  select grunnlag_id, vedtak_id, pasient_id, enhet_id, sperret, type, fra_dato, frist, utfort_dato, bortfalt
  from frister(til)
$$;

-- The units that deliver each type of review, and from when: the month before their first review,
-- since a late one is recorded after it fell due. A review speaks for the patient's unit too.
create view kontroll_levert as
select enhet_id, type,
  (maaned_av(min(min(dato)) over (partition by enhet_id)) - interval '1 month')::date as fra_dato
from (
  select e.enhet_id, k.type, k.dato
  from vernkontroll k
  left join lateral (select enhet_id from hjemmel_mellom(k.pasient_id, dagens_slutt(k.dato), dagens_slutt(k.dato)) limit 1) h
    on true
  cross join lateral (values (k.enhet_id), (h.enhet_id)) e (enhet_id)
) k
where enhet_id is not null
group by enhet_id, type;
