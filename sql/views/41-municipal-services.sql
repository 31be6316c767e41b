create function aldersgruppe(fodselsdato date, dag date) returns text
language sql immutable parallel safe
return case
  when fodselsdato is null or fodselsdato > dag then 'ukjent'
  when fodselsdato > dag - interval '18 years' then '0-17'
  when fodselsdato > dag - interval '50 years' then '18-49'
  when fodselsdato > dag - interval '67 years' then '50-66'
  when fodselsdato > dag - interval '80 years' then '67-79'
  when fodselsdato > dag - interval '90 years' then '80-89'
  else '90+'
end;

-- The groups of services that SSB's KOSTRA figures are built on.
create function er_hjemmetjeneste(tjenestetype text) returns boolean
language sql immutable parallel safe
return tjenestetype in ('1', '2', '3', '7', '11', '15');

create function er_tidsbegrenset_opphold(tjenestetype text) returns boolean
language sql immutable parallel safe
return tjenestetype in ('8', '18', '19', '20');

create function er_langtidsopphold(tjenestetype text) returns boolean
language sql immutable parallel safe
return tjenestetype = '21';

create function males_i_timer(tjenestetype text) returns boolean
language sql immutable parallel safe
return tjenestetype in ('1', '2', '3', '4', '7', '9', '11', '15', '17', '22');

-- Services with their last day: the recorded end, or the day of death if that is earlier.
create view tjenesteforlop as
select t.*, p.fodselsdato, p.dodsdato, least(t.slutt_dato, p.dodsdato) as siste_dag, p.identifisert
from tjeneste t
left join derived.person p on p.id = t.pasient_id;

-- The services that ran on at least one day from `fra` to `til`.
create function lopende_tjenester(fra date, til date) returns setof tjenesteforlop
language sql stable parallel safe as $$
  select * from tjenesteforlop
  where start_dato <= til and (siste_dag is null or siste_dag >= greatest(fra, start_dato))
$$;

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
  sperret boolean)
language sql stable parallel safe as $$
  select t.id, t.soknad_id, t.pasient_id, t.enhet_id, s.saksbehandler_id, coalesce(s.sak, t.id),
    t.tjenestetype, coalesce(t.lokal_tjenestetype, s.gitt_lokal_tjenestetype), t.vedtak_dato,
    coalesce(t.start_dato, t.planlagt_start_dato), t.sperret
  from tjenesteforlop t
  left join soknadssak s on s.id = t.soknad_id
  where t.vedtak_dato <= dag and (t.start_dato is null or t.start_dato > dag)
    and (t.siste_dag is null or t.siste_dag >= dag)
  union all
  select null, s.id, s.pasient_id, s.enhet_id, s.saksbehandler_id, s.sak, s.gitt_tjenestetype,
    s.gitt_lokal_tjenestetype, s.vedtak_dato, null, s.sperret
  from innvilget_uten_tjeneste s
  where s.vedtak_dato <= dag
    and not exists (select from person p where p.id = s.pasient_id and p.dodsdato < dag)
$$;
