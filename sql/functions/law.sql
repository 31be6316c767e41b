-- The kind of compulsory care that a legal basis is; null for any other basis.
create function vernform(hjemmel text) returns text language sql immutable parallel safe
return case
  when hjemmel in ('LP3.1', 'LP3.1a', 'LP3.1b') then 'TO'
  when hjemmel in ('LP3.2', 'LP3.2a', 'LP3.2b', 'LP3.3') then 'TPH'
  when hjemmel in ('LP5.1', 'LP5.4') then 'DOM'
end;

-- Whether a legal basis is for an inpatient; null when it does not tell.
create function med_dognopphold(hjemmel text, dognopphold text) returns boolean
language sql immutable parallel safe
return case
  when hjemmel in ('LP3.1', 'LP3.1b', 'LP3.2', 'LP3.2b', 'LP3.3') then true
  when hjemmel in ('LP3.1a', 'LP3.2a') then false
  when dognopphold in ('MD', 'UD') then dognopphold = 'MD'
end;

-- The hours that one restraint decision may last; null where the law sets no limit.
create function timegrense(vedtakstype text) returns integer language sql immutable parallel safe
return case when vedtakstype in ('T11', 'T12') then 8 when vedtakstype = 'T21' then 2 end;

-- The last day that a decision from this day may hold; null where the law sets no limit in days.
create function siste_lovlige_dag(vedtakstype text, fra date) returns date
language sql immutable parallel safe
return case
  when vedtakstype = 'B21' then (fra + interval '3 months')::date
  when vedtakstype like 'B%' then fra + 21
  when vedtakstype like 'S%' or vedtakstype in ('V41', 'XECT') then fra + 14
  when vedtakstype = 'V48' then fra + 28
end;

-- The last instant of a day.
create function dagens_slutt(dag date) returns timestamptz language sql stable parallel safe
return (dag + 1)::timestamptz - interval '1 microsecond';

-- The first day of an instant's month.
create function maaned_av(tid timestamptz) returns date language sql stable parallel safe
return date_trunc('month', tid)::date;

-- The section of the act that a type of decision is made under.
create function lovsted(vedtakstype text) returns text language sql immutable parallel safe
return 'psykisk helsevernloven § ' || case
  when vedtakstype like 'S%' then '4-3'
  when vedtakstype like 'B%' then '4-4 a'
  when vedtakstype like 'T%' then '4-8'
  when vedtakstype in ('O31', 'P31') then '3-7'
  when vedtakstype like 'O%' or vedtakstype like 'P%' then '3-3 a'
  when vedtakstype in ('E31', 'E32') then '4-10'
  when vedtakstype in ('E33', 'E34') then '5-4'
  when vedtakstype = 'XECT' then '4-4 b'
  when vedtakstype = 'V41' then '4-5 andre ledd'
  when vedtakstype = 'V42' then '4-5 fjerde ledd'
  when vedtakstype = 'V43' then '4-6'
  when vedtakstype = 'V44' then '4-7'
  when vedtakstype = 'V45' then '4-7 a andre ledd'
  when vedtakstype in ('V46', 'V47') then '4A-4'
  when vedtakstype = 'V48' then '4A-6'
  when vedtakstype = 'V49' then '4A-6 a'
end;

-- The age on a day, or the two that it can be when only the year of birth is known.
create function vis_alder(fodselsdato date, fodselsaar integer, dag date) returns text
language sql immutable parallel safe
return case
  when fodselsdato is not null then alder(fodselsdato, dag)::text
  when extract(year from dag + 1) > extract(year from dag) or extract(year from dag) = fodselsaar
    then (extract(year from dag) - fodselsaar)::text
  else (extract(year from dag) - fodselsaar - 1)::text || ' eller ' || (extract(year from dag) - fodselsaar)::text
end;

-- Hours as hours and minutes. Rounding up keeps "just over a limit" from reading as the limit.
create function vis_timer(timer numeric) returns text language sql stable parallel safe
return div(ceil(round(timer * 60, 4)), 60)::text || ' t ' || mod(ceil(round(timer * 60, 4)), 60)::text || ' min';

-- Two instants as «fra … til …», or the first alone when the second is no later.
create function vis_tidsrom(fra timestamptz, til timestamptz) returns text language sql stable parallel safe
return case when til > fra then 'fra ' || vis(fra) || ' til ' || vis(til) else vis(fra) end;
