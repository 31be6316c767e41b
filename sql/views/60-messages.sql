-- Whether a unit was the user's on a day, or lay above one that was.
create function over_egen_enhet(enhet text, dag date) returns boolean language sql stable parallel safe
return exists (
  select from enhet_tre_periode
  where over_id = enhet and dag between fra_dato and til_dato and ser_sted(enhet_id, dag, dag));

-- One row a message. A party is ours when its HER-id, organisation number or RESH-id is a unit's;
-- a message with no such party counts as received. A user sees those of their own units, and, for
-- their own patients, also those of the units above and of no known unit.
create view melding as
with adresse as (
  select a.ident, v.id as enhet_id, v.fra_dato, v.til_dato, e.rekkefolge
  from derived.enhetsversjon v
  join enhet_periode e on e.id = v.id and e.til_dato = v.til_dato
  cross join unnest(array['HER:' || v.her_id, 'ENH:' || v.orgnr, 'RSH:' || v.resh_id]) a (ident)
  where a.ident is not null
), part as (
  -- The unit that had the address on the message's day comes before one that had it at another time.
  select distinct on (p.ider, p.dag) p.ider, p.dag, a.enhet_id
  from (
    select avsender_ider, tid::date from ops.melding union select mottaker_ider, tid::date from ops.melding
  ) p (ider, dag)
  cross join unnest(p.ider) with ordinality i (ident, niva)
  join adresse a using (ident)
  order by p.ider, p.dag, i.niva desc, p.dag not between a.fra_dato and a.til_dato, a.rekkefolge
), treff as (
  select p.personnummer, coalesce(bool_or(u.sperret), false) as sperret,
    min(coalesce(s.pasient_id, p.id))
      filter (where (u.utkast or u.redigert_bort or u.fjernet) is not true) as pasient_id
  from store.pasient p
  left join derived.sammenslaing s using (id)
  left join derived.unntak u on u.tabell = 'pasient' and u.id = p.id
  where p.personnummer in (select personnummer from ops.melding)
  group by p.personnummer
), plassert as not materialized (
  select m.*, t.pasient_id, coalesce(t.sperret, false) as sperret,
    fra.enhet_id as avsender_enhet_id, til.enhet_id as mottaker_enhet_id,
    ser_alle_enheter() or exists (select from pasient_enhet egen where egen.pasient_id = t.pasient_id) as egen_pasient
  from ops.melding m
  left join treff t using (personnummer)
  left join part fra on fra.ider = m.avsender_ider and fra.dag = m.tid::date
  left join part til on til.ider = m.mottaker_ider and til.dag = m.tid::date
)
select m.id, m.meldingstype, m.familie, m.tid, m.tid::date as dato, m.forste_tid, m.tilstand,
  m.forsendelsesstatus, m.kvitteres_som, m.pasient_id, m.sperret,
  -- Tells apart also the people whom the extract lacks, without showing who they are.
  coalesce(m.pasient_id, 'melding ' || (select min(id) from ops.melding x where x.personnummer = m.personnummer),
    'melding ' || m.forste_id) as person,
  case when m.pasient_id is null and ser_personer() then m.personnummer end as ukjent_personnummer,
  m.personnummer is not null as har_personnummer,
  m.avsender, coalesce(m.avsender_ider[1], m.avsender, '') as avsender_id, m.avsender_enhet_id,
  m.mottaker, coalesce(m.mottaker_ider[1], m.mottaker, '') as mottaker_id, m.mottaker_enhet_id,
  case when ser_personer() then m.ansvarlig end as ansvarlig,
  r.sendt, r.mottatt,
  case when r.mottatt then m.mottaker_enhet_id else m.avsender_enhet_id end as enhet_id,
  -- With neither party known, the message may be ours either way.
  m.avsender_enhet_id is not null or m.mottaker_enhet_id is null as fra_oss,
  m.mottaker_enhet_id is not null or m.avsender_enhet_id is null as til_oss
from plassert m
cross join lateral (
  select
    coalesce(m.avsender_enhet_id is not null and (ser_sted(m.avsender_enhet_id, m.tid::date, m.tid::date)
      or m.egen_pasient and over_egen_enhet(m.avsender_enhet_id, m.tid::date)), false) as sendt,
    coalesce(case
      when m.mottaker_enhet_id is null then m.avsender_enhet_id is null and m.egen_pasient
      else ser_sted(m.mottaker_enhet_id, m.tid::date, m.tid::date)
        or m.egen_pasient and over_egen_enhet(m.mottaker_enhet_id, m.tid::date)
    end, false) as mottatt
) r
where (r.sendt or r.mottatt) and (ser_sperret() or not m.sperret) and ser_pasient(m.pasient_id);

-- Every message, registry delivery and receipt, once for each direction in which it is ours. A
-- receipt goes the other way than the message it answers, and counts as received if that is unknown.
create view meldingstrafikk as
with side as (
  select m.id, m.meldingstype, m.tid, m.person, m.kvitteres_som, s.*
  from melding m
  cross join lateral (
    select true, m.avsender_enhet_id, m.mottaker_id, m.mottaker where m.sendt
    union all
    select false, m.mottaker_enhet_id, m.avsender_id, m.avsender where m.mottatt
  ) s (sendt, enhet_id, motpart_id, motpart)
  union all
  select 'leveranse ' || leveranse_id || ' ' || navn, meldingstype, coalesce(sendt_tid, uttak_tid), null,
    lower(melding_id), true, enhet_id, 'HER:85217', 'Folkehelseinstituttet'
  from leveransemelding
  where ute and melding_id is not null
), svar as (
  select lower(melding_id) as kvitteres_som, bool_or(status = '2') as avvist
  from ops.kvittering
  where coalesce(tid <= (select naa()), true)
  group by 1
), kvittert as (
  select distinct on (kvitteres_som, sendt) * from side order by kvitteres_som, sendt, tid
)
select s.id, s.meldingstype, s.tid, s.person, s.sendt, s.enhet_id, s.motpart_id, s.motpart,
  coalesce(k.avvist, false) as avvist,
  s.sendt and k.avvist is null and naa() > s.tid + interval '96 hours' as ukvittert,
  false as negativ
from side s
left join svar k using (kvitteres_som)
union all
select concat_ws(' ', 'kvittering', k.melding_id, k.id, k.status), 'APPREC', k.tid, s.person,
  coalesce(not s.sendt, false), s.enhet_id, coalesce(s.motpart_id, k.avsender, ''),
  coalesce(s.motpart, k.avsender), false, false, k.status = '2'
from ops.kvittering k
left join kvittert s on s.kvitteres_som = lower(k.melding_id)
where s.id is not null or ser_alle();

-- Whether --unit takes a message: it is the unit's own, or about one of the unit's patients.
create function melding_gjelder(enheter text[], dager jsonb default '{}') returns table (melding_id text)
language sql stable as $$
  select id from melding
  where i_utvalget(enheter, dager, avsender_enhet_id, dato, dato) or i_utvalget(enheter, dager, mottaker_enhet_id, dato, dato)
  union
  select m.id
  from melding m
  join pasient_enhet p using (pasient_id)
  where i_utvalget(enheter, dager, p.enhet_id, m.dato, m.dato)
$$;

-- A message with its patient's name and number, ready to print. They are looked up by key, since the
-- planner expects few messages and would read every patient for each.
create view melding_med_navn as
select m.*,
  case when m.pasient_id is null then 'Ikke i uttrekket' else (select navn from pasient where id = m.pasient_id) end
    collate norsk as navn,
  coalesce((select ident from pasient where id = m.pasient_id), m.ukjent_personnummer
    || case nummertype(m.ukjent_personnummer) when '3' then ' (H-nummer)' when '12' then ' (FH-nummer)' else '' end)
    as ident,
  (select min(verdi) from ops.meldingsopplysning where melding_id = m.id and art = 'svar') as svar
from melding m;
