-- Legal bases without their historical copies. `sidestilt` ones may overlap others (I6.199-202).
create view grunnlag as
select g.*, vernform(g.hjemmel) as vernform,
  coalesce(g.grunnlag_status in ('51', '52'), false) as sidestilt
from rettslig_grunnlag g
where coalesce(g.grunnlag_status, '') not in ('11', '13');

-- Each decision with its legal basis: the one that it names, else the one in force at its start.
-- The basis belongs to the decision's protocol entry even when another unit recorded it, so only
-- blocking hides it.
create view alle_vedtak_med_grunnlag as
select v.*, coalesce(n.id, g.grunnlag_id) as grunnlag_id, coalesce(n.pasient_id, g.pasient_id) as grunnlag_pasient_id,
  coalesce(n.hjemmel, g.hjemmel) as hjemmel, vernform(coalesce(n.hjemmel, g.hjemmel)) as vernform,
  coalesce(n.fra_tid, g.grunnlag_fra_tid) as grunnlag_fra_tid,
  coalesce(n.til_tid, g.grunnlag_til_tid) as grunnlag_til_tid,
  coalesce(n.dognopphold, g.dognopphold) as dognopphold
from alle_vedtaksforlop v
left join full_access.grunnlag n on n.id = v.rettslig_grunnlag_id and (not n.sperret or ser_sperret())
left join lateral (
  select *
  from derived.grunnlagsperiode g
  where n.id is null and g.pasient_id = v.pasient_id
    -- A decision that ends or moves the care belongs to the basis that it ends.
    and g.fra_tid <= v.start_tid
      - case when v.vedtakstype in ('O31', 'P31') or v.familie = 'E' then interval '1 microsecond' else '0' end
  order by g.fra_tid desc
  limit 1
) g on g.grunnlag_id is not null and (not g.sperret or ser_sperret());

-- The decisions that count, each with its legal basis as in `alle_vedtak_med_grunnlag`.
create view vedtak_med_grunnlag as
select * from alle_vedtak_med_grunnlag where not utkast and not fjernet;

-- Each legal basis as a part of an unbroken compulsory care. It is pieced together across all units in
-- sql/derived, as `vern` and `hjemmelsperiode` are, before the user's access selects its parts.
create view verndel as
select *, fra_tid::date as enhet_dato, coalesce(til_tid::date, 'infinity') as enhet_til_dato
from derived.verndel
where ser_rad(pasient_id, enhet_id, fra_tid::date, coalesce(til_tid::date, 'infinity'), sperret);

-- Each unbroken compulsory care, with when it was established and when it runs out.
-- `til_dato` is today while the care lasts.
create view vern as
select grunnlag_id, pasient_id, enhet_id, vernform, vern_nr, fra_tid, til_tid, etablert_dato,
  least(til_tid, naa())::date as til_dato, forlenget_til_dato, utlop_dato, avslatt, avslatt_dato,
  fra_tid::date as enhet_dato, coalesce(til_tid::date, 'infinity') as enhet_til_dato
from derived.vern
where ser_rad(pasient_id, enhet_id, fra_tid::date, coalesce(til_tid::date, 'infinity'), sperret);

-- What authorises coercion of each patient, in stretches of time.
create view hjemmelsperiode as
select *, fra_tid::date as enhet_dato, til_tid::date as enhet_til_dato
from derived.hjemmelsperiode
where ser_rad(pasient_id, enhet_id, fra_tid::date, coalesce(til_tid::date, 'infinity'), sperret);

-- The authority over a patient from one instant to another, both included.
create function hjemmel_mellom(person text, fra timestamptz, til timestamptz) returns setof hjemmelsperiode
language sql stable parallel safe
as $$
  select *
  from hjemmelsperiode h
  where h.pasient_id = person collate "C" and h.til_tid > fra and h.fra_tid <= til
    and h.fra_tid >= coalesce((
      select s.fra_tid from hjemmelsperiode s
      where s.pasient_id = person collate "C" and s.fra_tid <= fra
      order by s.fra_tid desc
      limit 1), fra)
$$;

-- Whether compulsory observation held in the hour before an instant.
create function etter_observasjon(person text, tid timestamptz) returns boolean language sql stable parallel safe
return exists (
  select from hjemmel_mellom(person, tid - interval '1 hour 1 microsecond', tid - interval '1 microsecond')
  where vernform(hjemmel) = 'TO');

-- The time so far that each basis has recorded a care which had lost its authority.
create view vern_uten_hjemmel as
select h.grunnlag_id, d.vernform, d.vern_etablert_dato as etablert_dato, h.bortfall, h.bortfall_tid,
  min(h.fra_tid) as fra_tid, least(max(h.til_tid), naa()) as til_tid,
  least(max(h.til_tid) - interval '1 microsecond', naa())::date as siste_dato
from hjemmelsperiode h
join verndel d on d.id = h.grunnlag_id
where h.bortfall is not null and h.fra_tid <= naa()
group by h.grunnlag_id, d.vernform, d.vern_etablert_dato, h.bortfall, h.bortfall_tid;

-- Observation or TPH that began during voluntary care, or within an hour of one that did not end in a
-- discharge. Compulsion begins with any holding before the decision.
create view konvertert_vern as
select d.id, d.pasient_id, d.hjemmel, d.fra_tid, min(f.hjemmel) as frivillig
from verndel d
cross join lateral (
  select coalesce(min(g.fra_tid), d.fra_tid) as tid
  from hjemmel_mellom(d.pasient_id, d.fra_tid - interval '1 hour 1 microsecond', d.fra_tid - interval '1 microsecond') h
  join grunnlag g on g.id = h.grunnlag_id
  where h.hjemmel = 'LP3.0'
) tvang
cross join lateral (
  select g.hjemmel
  from hjemmel_mellom(d.pasient_id, tvang.tid - interval '1 hour 1 microsecond', d.fra_tid - interval '1 microsecond') h
  join grunnlag g on g.id = h.grunnlag_id
  where h.hjemmel in ('LP1.1', 'LP1.2', 'LP2.1', 'X4.6') and h.innlagt is not false
    and case when g.til_tid <= d.fra_tid + interval '1 hour' then g.grunnlag_status is distinct from '41'
      else not g.sidestilt end
  offset 0
) f
where d.forste and d.vernform in ('TO', 'TPH')
group by d.id, d.pasient_id, d.hjemmel, d.fra_tid;

-- Consents to being held, and holding before a decision, with when each began: a move to another
-- unit starts no new deadline.
create view tilbakehold as
with ledd as (
  select *,
    (lag(enhet_id) over tidligere <> enhet_id and fra_tid <= lag(til_tid) over tidligere + interval '1 hour')
      is not true as nytt
  from grunnlag
  where hjemmel in ('LP2.1', 'LP3.0', 'LP7.6', 'LP7.7')
  window tidligere as (partition by pasient_id, hjemmel order by fra_tid, id)
)
select id, hjemmel, etablert_dato, til_tid,
  max(fra_tid) filter (where nytt) over (partition by pasient_id, hjemmel order by fra_tid, id) as fra_tid,
  fra_tid as del_fra_tid
from ledd;

-- Whether the patient was an inpatient when a decision took effect: by the legal basis, else by the
-- ward stays (I6.232), else by a discharge. Null when none of them tells.
create view vedtak_dognopphold as
with v as materialized (
  select v.id, v.pasient_id, v.enhet_id, v.vedtakstype, v.familie, v.start_tid, v.hjemmel,
    coalesce(
      case when v.start_tid between v.grunnlag_fra_tid and coalesce(v.grunnlag_til_tid, 'infinity')
        then med_dognopphold(v.hjemmel, v.dognopphold) end,
      h.innlagt) as etter_grunnlaget,
    case when h.utskrevet and h.fra_tid < v.start_tid then false else med_dognopphold(v.hjemmel, v.dognopphold) end
      as ellers
  from vedtak_med_grunnlag v
  left join lateral (select * from hjemmel_mellom(v.pasient_id, v.start_tid, v.start_tid) limit 1) h on true
), uavklart as materialized (
  select distinct pasient_id from v where etter_grunnlaget is null
), hendelse as (
  select *, null::timestamptz as opphold_til_tid from v
  union all
  select null, e.pasient_id, null, null, null, e.inn_tid, null, null, null,
    case when e.type = 'opphold' then coalesce(e.ut_tid, 'infinity') else '-infinity' end
  from store.episode rad
  join episode e using (id)
  where rad.pasient_id in (
    select pasient_id from uavklart union all select s.id from derived.sammenslaing s join uavklart using (pasient_id))
)
select id, vedtakstype, familie, start_tid, hjemmel,
  coalesce(etter_grunnlaget, nullif(i_opphold, false), ellers, case when har_episoder then false end) as innlagt,
  enhet_id
from (
  select *, max(opphold_til_tid) over (partition by pasient_id order by start_tid) >= start_tid as i_opphold,
    start_tid is not null and count(opphold_til_tid) over (partition by pasient_id) > 0 as har_episoder
  from hendelse
) h
where id is not null;
