-- The age group of SSB's municipal statistics that an age lies in.
create function aldersgruppe(alder integer) returns text language sql immutable parallel safe
return (array['0-17', '18-49', '50-66', '67-79', '80-89', '90+'])[width_bucket(alder, '{0,18,50,67,80,90}'::integer[])];

create function aldersgruppe(fodselsdato date, dag date) returns text
language sql immutable parallel safe
return coalesce(case when fodselsdato <= dag then aldersgruppe(alder(fodselsdato, dag)) end, 'ukjent');

-- A year of birth alone gives a group when the whole year lies in it.
create function aldersgruppe(fodt_tidligst date, fodt_senest date, dag date) returns text
language sql immutable parallel safe
return case
  when fodt_tidligst = fodt_senest or aldersgruppe(fodt_tidligst, dag) = aldersgruppe(least(fodt_senest, dag), dag)
    then aldersgruppe(fodt_tidligst, dag)
  else 'ukjent'
end;

-- Whether a service type is a home service.
-- The groups of services that SSB's KOSTRA figures are built on.
create function er_hjemmetjeneste(tjenestetype text) returns boolean
language sql immutable parallel safe
return tjenestetype in ('1', '2', '3', '7', '11', '15');

-- Whether a service type is a stay in an institution for a limited time.
create function er_tidsbegrenset_opphold(tjenestetype text) returns boolean
language sql immutable parallel safe
return tjenestetype in ('8', '18', '19', '20');

-- Whether a service type is a long-term stay in an institution.
create function er_langtidsopphold(tjenestetype text) returns boolean
language sql immutable parallel safe
return tjenestetype = '21';

-- Whether a service type is measured in hours a week.
create function males_i_timer(tjenestetype text) returns boolean
language sql immutable parallel safe
return tjenestetype in ('1', '2', '3', '4', '7', '9', '11', '15', '17', '22');

-- Services with their last day: the recorded end, or the day of death if that is earlier.
--   siste_egne_dag   the day before, when the service was changed and the new one has that day
--   fortsetter, viderefort   whether another takes over from it, and whether it took over from another
create view tjenesteforlop as
select t.*, p.fodselsdato, p.dodsdato, least(t.slutt_dato, p.dodsdato) as siste_dag, p.identifisert,
  p.fodt_tidligst, p.fodt_senest,
  least(t.slutt_dato - case when b.erstattet then 1 else 0 end, p.dodsdato) as siste_egne_dag,
  coalesce(b.fortsetter, false) as fortsetter, coalesce(b.viderefort, false) as viderefort
from tjeneste t
left join derived.person p on p.id = t.pasient_id
left join derived.tjenestebytte b on b.id = t.id;

-- The services that ran on at least one day from `fra` to `til`.
create function lopende_tjenester(fra date, til date) returns setof tjenesteforlop
language sql stable parallel safe as $$
  select * from tjenesteforlop
  where fra <= til and start_dato <= til and (siste_egne_dag is null or siste_egne_dag >= greatest(fra, start_dato))
$$;

-- Those of `lopende_tjenester` that lay in the chosen units (`:units`, `:unit_days`) on such a day.
create function valgte_tjenester(fra date, til date, enheter text[], dager jsonb) returns setof tjenesteforlop
language sql stable parallel safe as $$
  select * from lopende_tjenester(fra, til)
  where i_utvalget(enheter, dager, enhet_id, greatest(start_dato, fra), least(siste_egne_dag, til))
$$;

-- Whether hours are summed over services that may be one: same person, type and unit on one day.
create function har_doble_timer(fra date, til date, enheter text[]) returns boolean
language sql stable parallel safe
return exists (
  select from (
    select start_dato <= max(coalesce(siste_egne_dag, 'infinity')) over (
      partition by pasient_id, tjenestetype, enhet_id order by start_dato, id
      rows between unbounded preceding and 1 preceding) as dobbel
    from lopende_tjenester(fra, til)
    where timer_per_uke > 0 and (enheter is null or enhet_id = any(enheter))
  ) t
  where dobbel);

-- Granted applications that no service names, unless the person has had such a service since. It looks
-- at every service, since the office that decides often may not see the unit that delivers.
create view innvilget_uten_tjeneste as
select s.*
from soknadssak s
where s.utfall = 'innvilget'
  and not exists (select from full_access.tjeneste t where t.soknad_id = s.id)
  and not exists (
    select from full_access.tjeneste t
    where t.soknad_id is null and t.pasient_id = s.pasient_id and t.tjenestetype = s.gitt_tjenestetype
      and (t.slutt_dato is null or t.slutt_dato >= s.vedtak_dato));

-- What was granted by `dag`, and had then neither started nor lapsed (PL8.41).
create function ventende_tjenester(dag date)
returns table (tjeneste_id text, soknad_id text, pasient_id text, enhet_id text, saksbehandler_id text,
  sak text, tjenestetype text, lokal_tjenestetype text, vedtak_dato date, planlagt_start_dato date,
  sperret boolean, dager_ventet integer)
language sql stable parallel safe as $$
  select t.id, t.soknad_id, t.pasient_id, t.enhet_id, s.saksbehandler_id, coalesce(s.sak, t.id),
    t.tjenestetype, coalesce(t.lokal_tjenestetype, s.gitt_lokal_tjenestetype), t.vedtak_dato,
    coalesce(t.start_dato, t.planlagt_start_dato), t.sperret,
    case when rimelig(t.urimelige_datoer, 'vedtak_dato') then dag - t.vedtak_dato end
  from tjenesteforlop t
  left join soknadssak s on s.id = t.soknad_id
  where t.vedtak_dato <= dag and (t.start_dato is null or t.start_dato > dag)
    and coalesce(t.slutt_dato >= dag, true) and coalesce(t.dodsdato > dag, true)
  union all
  select null, s.id, s.pasient_id, s.enhet_id, s.saksbehandler_id, s.sak, s.gitt_tjenestetype,
    s.gitt_lokal_tjenestetype, s.vedtak_dato, null, s.sperret,
    case when rimelig(s.urimelige_datoer, 'vedtak_dato') then dag - s.vedtak_dato end
  from innvilget_uten_tjeneste s
  where s.vedtak_dato <= dag
    and not exists (select from person p where p.id = s.pasient_id and p.dodsdato <= dag)
$$;
