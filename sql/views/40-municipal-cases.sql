-- The measure of an amount, spelt one way, so that equal measures can be summed.
create function maleenhet(oppgitt text) returns text language sql immutable parallel safe
return coalesce(nullif(lower(btrim(oppgitt)), ''), 'timer per uke');

-- Applications, with what was granted and what was refused (PL8.49).
create view soknadssak as
select s.*,
  coalesce(s.saksnummer, s.id) as sak,
  case when coalesce(s.omfang_sokt, s.omfang_innvilget) is not null then maleenhet(s.omfang_enhet) end
    as maleenhet,
  case when s.omfang_innvilget is not null
    then maleenhet(coalesce(s.innvilget_omfang_enhet, s.omfang_enhet))
  end as gitt_maleenhet,
  g.gitt_tjenestetype,
  case when s.utfall = 'innvilget' then coalesce(
    s.innvilget_lokal_tjenestetype, case when g.som_sokt then s.lokal_tjenestetype end)
  end as gitt_lokal_tjenestetype,
  case when g.som_sokt then s.omfang_innvilget end as omfang_gitt_som_sokt,
  case when s.utfall is not null and s.omfang_sokt is not null then
    greatest(s.omfang_sokt - case when g.som_sokt then coalesce(s.omfang_innvilget, 0) else 0 end, 0)
  end as omfang_avslatt
from soknad s
cross join lateral (
  select case when s.utfall = 'innvilget' then coalesce(s.innvilget_tjenestetype, s.tjenestetype) end
      as gitt_tjenestetype,
    s.utfall = 'innvilget' and coalesce(s.innvilget_tjenestetype, s.tjenestetype) = s.tjenestetype
      as som_sokt
) g;

-- The applications that were received, and not yet decided, at the end of `dag`, from people still alive.
create function uavgjorte_soknader(dag date) returns setof soknadssak
language sql stable parallel safe as $$
  select * from soknadssak s
  where mottatt_dato <= dag and (vedtak_dato is null or vedtak_dato > dag)
    and not exists (select from person p where p.id = s.pasient_id and p.dodsdato <= dag)
$$;

-- The applications received in a period, with what had been decided by the end of `dag`.
create function mottatte_soknader(fra date, til date, dag date)
returns table (id text, pasient_id text, enhet_id text, sperret boolean, dato date, enhet_dato date, mottatt_dato date,
  saksbehandler_id text, tjenestetype text, lokal_tjenestetype text, omfang_sokt numeric, maleenhet text, utfall text,
  gitt_tjenestetype text, gitt_lokal_tjenestetype text, gitt_maleenhet text, omfang_innvilget numeric,
  omfang_gitt_som_sokt numeric, omfang_avslatt numeric)
language sql stable parallel safe as $$
  select id, pasient_id, enhet_id, sperret, mottatt_dato, mottatt_dato, mottatt_dato, saksbehandler_id, tjenestetype,
    lokal_tjenestetype, omfang_sokt, maleenhet, case when kjent then utfall end,
    case when kjent then gitt_tjenestetype end, case when kjent then gitt_lokal_tjenestetype end,
    case when kjent then gitt_maleenhet end, case when kjent then omfang_innvilget end,
    case when kjent then omfang_gitt_som_sokt end, case when kjent then omfang_avslatt end
  from soknadssak, lateral (select coalesce(vedtak_dato <= dag, true)) v (kjent)
  where mottatt_dato between fra and least(til, dag)
$$;

-- Each local service type that an application uses, by its registered name or else as written.
create view lokalnavn as
select b.id, coalesce(l.navn, b.id) as navn
from (select lokal_tjenestetype as id from soknad union select innvilget_lokal_tjenestetype from soknad) b
left join lokal_tjeneste l on l.id = b.id;
