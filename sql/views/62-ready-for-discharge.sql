-- A period as ready for discharge by the messages: from event 3 to the next withdrawal (4), discharge (2)
-- or death (13). The messages carry no stay id, so events are matched by person and hospital. A new
-- admission with no end before it leaves the end unknown, and a repeated notice does not start a new period.
create view meldt_utskrivningsklar as
with hendelse as (
  select id, person, pasient_id, navn, ident, sperret, meldingstype, tid, kode, fra_dato as dag, avsender_id, fra_oss,
    -- An organisation's name is spelled in many ways; its id is not.
    min(avsender) over (partition by avsender_id) as sykehus, min(mottaker) over (partition by mottaker_id) as kommune,
    min(fra_dato) filter (where kode = '1') over (partition by id) as innlagt_dato,
    max(fra_dato) filter (where kode = '1') over hittil as sist_innlagt,
    max(fra_dato) filter (where kode = '2') over (hittil range unbounded preceding exclude group) as sist_utskrevet
  from meldingsopplysning
  where art = 'hendelse' and meldingstype ~ '^LOG_|^PASIENTLOGISTIKK$' and fra_dato <= naa()::date
  window hittil as (partition by person, avsender_id order by fra_dato)
), meldt as (
  select distinct on (k.id, k.dag) k.*, s.id as slutt_id, s.kode as sluttkode, s.dag as sluttdag
  from hendelse k
  left join hendelse s on s.person = k.person and (s.avsender_id = k.avsender_id or s.kode = '13')
    and s.kode in ('1', '2', '4', '13')
    and (s.dag > k.dag or s.dag = k.dag and (s.kode in ('2', '13') or s.kode = '4' and s.tid >= k.tid))
  where k.kode = '3' and k.meldingstype in ('LOG_UTSKRIVNINGSKLAR', 'PASIENTLOGISTIKK')
  order by k.id, k.dag, s.dag, s.kode = '1', s.tid, s.id
), med_opphold as (
  -- The stay ends the wait whoever asks, so it is read from full_access.
  select distinct on (m.id, m.dag) m.*, o.id as episode_id, o.innleggelse_nr, o.innleggelse_inn_tid,
    case when o.innleggelse_ut_tid <= naa() then greatest(o.innleggelse_ut_tid::date, m.dag) end as ut_dato,
    case when o.neste_inn_tid <= naa() then greatest(o.neste_inn_tid::date, m.dag) end as neste_inn_dato
  from meldt m
  left join full_access.opphold o on o.pasient_id = m.pasient_id and m.fra_oss and o.sikre_tider
    and (not o.sperret or ser_sperret()) and m.dag between o.inn_tid::date and coalesce(o.ut_tid::date, 'infinity')
  order by m.id, m.dag, o.inn_tid desc, o.id
), periode as (
  select distinct on (person, avsender_id, slutt_id, innleggelse_nr) *
  from med_opphold
  order by person, avsender_id, slutt_id, innleggelse_nr, dag, tid, id
)
select m.id as melding_id, m.episode_id, m.person, m.pasient_id, m.navn, m.ident, m.sperret, m.sykehus, m.kommune,
  coalesce(m.innlagt_dato, case when coalesce(m.sist_innlagt >= m.sist_utskrevet, true) then m.sist_innlagt end,
    m.innleggelse_inn_tid::date) as innlagt_dato,
  m.dag as klar_dato, case when s.utfall <> 'ukjent' then s.dag end as slutt_dato, coalesce(s.utfall, 'venter') as utfall,
  coalesce(s.dag, 'infinity') as dekker_til
from periode m
left join person p on p.id = m.pasient_id
left join lateral (
  select dag, utfall
  from (values
    (case when p.dodsdato <= naa()::date then greatest(p.dodsdato, m.dag) end, 1, 'død'),
    (m.sluttdag, case m.sluttkode when '1' then 4 else 2 end,
      case m.sluttkode when '2' then 'utskrevet' when '4' then 'avmeldt' when '13' then 'død' else 'ukjent' end),
    (m.ut_dato, 3, 'utskrevet'),
    (m.neste_inn_dato, 5, 'ukjent')
  ) s (dag, rang, utfall)
  where dag is not null
  order by dag, rang
  limit 1
) s on true;

-- A period as ready for discharge by the extract: from an admission's latest utskrivningsklar_dato to its end. A
-- new admission with no end before it leaves the end unknown.
create view registrert_utskrivningsklar as
select o.id as episode_id, o.pasient_id, o.enhet_id, o.sperret, e.navn as sykehus,
  case when not p.hemmelig_adresse then coalesce(kodetekst('3402', k.nummer), 'Kommune ' || k.nummer) end as kommune,
  p.navn, p.ident, o.innleggelse_inn_tid::date as innlagt_dato, o.utskrivningsklar_dato as klar_dato,
  case when not s.glemt then s.slutt_dato end as slutt_dato,
  case
    when s.glemt then 'ukjent'
    when s.slutt_dato is null then 'venter'
    when s.slutt_dato = o.dodsdato or o.uttilstand in ('2', '3') then 'død'
    else 'utskrevet'
  end as utfall,
  coalesce(case when s.glemt then o.neste_inn_tid::date else s.slutt_dato end, 'infinity') as dekker_til
from (
  select distinct on (pasient_id, innleggelse_nr) *
  from opphold
  where utskrivningsklar_dato <= (select naa()::date) and sikre_tider and rimelig(urimelige_datoer, 'utskrivningsklar_dato')
  order by pasient_id, innleggelse_nr, utskrivningsklar_dato desc, inn_tid desc, id
) o
left join pasient p on p.id = o.pasient_id
left join bosted_periode b on b.pasient_id = o.pasient_id and o.utskrivningsklar_dato between b.fra_dato and b.til_dato
left join enhet_periode post on post.id = o.enhet_id and o.utskrivningsklar_dato between post.fra_dato and post.til_dato
left join enhet_periode e on e.id = post.virksomhet_id and o.utskrivningsklar_dato between e.fra_dato and e.til_dato
cross join lateral (select coalesce(o.bostedskommune, b.kommunenummer)) k (nummer)
cross join lateral (
  select least(case when o.innleggelse_ut_tid <= naa() then o.innleggelse_ut_tid::date end,
    case when o.dodsdato <= naa()::date then o.dodsdato end),
    o.innleggelse_ut_tid is null and coalesce(o.neste_inn_tid <= naa(), false)
) s (slutt_dato, glemt);

-- Each period as ready for discharge once, by the messages or the extract: where they cover the same days, the
-- messages stand.
create view utskrivningsklar_periode as
with meldt as materialized (
  select * from meldt_utskrivningsklar
), alle as (
  select melding_id, person, pasient_id, navn, ident, sperret, sykehus collate "default", kommune collate "default",
    innlagt_dato, klar_dato, slutt_dato, utfall, episode_id, null as post_id, 'melding' as kilde
  from meldt
  union all
  select null, pasient_id, pasient_id, navn, ident, sperret, sykehus collate "default", kommune collate "default",
    innlagt_dato, klar_dato, slutt_dato, utfall, episode_id, enhet_id, 'uttrekk'
  from registrert_utskrivningsklar r
  where not exists (
    select from meldt m
    where m.pasient_id = r.pasient_id and (m.klar_dato = r.klar_dato
      or m.klar_dato <= r.dekker_til and r.klar_dato < m.dekker_til))
)
select *,
  case
    when utfall = 'venter' then naa()::date - greatest(klar_dato, innlagt_dato)
    when slutt_dato >= greatest(klar_dato, innlagt_dato) then slutt_dato - greatest(klar_dato, innlagt_dato)
  end as dager
from alle;

-- The rows of `utskrivningsklar_periode` that began in a period and concern the chosen units (`:units`,
-- `:unit_days`).
create function utskrivningsklare(fra date, til date, enheter text[], enhetsdager jsonb)
returns setof utskrivningsklar_periode language sql stable as $$
  select * from utskrivningsklar_periode
  where klar_dato between fra and til
    and (i_utvalget(enheter, enhetsdager, post_id, klar_dato, klar_dato)
      or melding_id in (select melding_id from melding_gjelder(enheter, enhetsdager)))
$$;
