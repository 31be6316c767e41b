-- Easter Sunday in the Gregorian calendar, by Meeus's form of the computus.
create function paskedag(ar integer) returns date language sql immutable parallel safe
return (
  select make_date(ar, 3, 22) + mane + sondag - 7 * ((gyllen + 11 * mane + 22 * sondag) / 451)
  from (select ar % 19 as gyllen, ar / 100 as sekel, ar % 100 as rest) a,
    lateral (
      select (19 * gyllen + sekel - sekel / 4 - (sekel - (sekel + 8) / 25 + 1) / 3 + 15) % 30
    ) m (mane),
    lateral (select (32 + 2 * (sekel % 4) + 2 * (rest / 4) - mane - rest % 4) % 7) s (sondag)
);

-- Norwegian public holidays from 1950 to 2149 that fall on Monday to Friday, in order. They are
-- worked out here, once: doing it whenever a query is planned takes a tenth of a second.
do $$ begin
  execute format(
    'create function helligdager() returns date[] language sql immutable parallel safe return %L::date[]',
    (with paske as materialized (select ar, paskedag(ar) as p from generate_series(1950, 2149) ar)
     select array_agg(distinct dag order by dag)
     from paske, unnest(array[
       make_date(ar, 1, 1), p - 3, p - 2, p + 1, make_date(ar, 5, 1), make_date(ar, 5, 17),
       p + 39, p + 50, make_date(ar, 12, 25), make_date(ar, 12, 26)]) dag
     where extract(isodow from dag) <= 5));
end $$;

-- A running number that rises by one on each working day. 1 January of year 1 was a Monday.
create function virkedagnummer(dag date) returns integer language sql immutable parallel safe
return (dag - date '0001-01-01') / 7 * 5 + least((dag - date '0001-01-01') % 7, 4)
  - width_bucket(dag, helligdager());

-- Working days after `fra`, up to and including `til`; null when either is unknown or `til` is
-- the earlier. Saturdays are not working days; Christmas Eve and New Year's Eve are.
create function virkedager_mellom(fra date, til date) returns integer
language sql immutable parallel safe
return case when til >= fra then virkedagnummer(til) - virkedagnummer(fra) end;

-- Whether someone born between two days has turned so many years; null when that cannot be told.
create function har_fylt(ar integer, fodt_tidligst date, fodt_senest date, dag date) returns boolean
language sql immutable parallel safe
return case
  when fodt_senest <= dag - make_interval(years => ar) then true
  when fodt_tidligst > dag - make_interval(years => ar) then false
end;
