create collation norsk (provider = icu, locale = 'nb-NO');

-- The moment taken as now (--as-of).
create function naa() returns timestamptz language sql stable parallel safe
return current_setting('helserapport.now')::timestamptz;

-- Elapsed hours; null when an end is unknown or lies before its start.
create function timer_mellom(fra timestamptz, til timestamptz) returns numeric
language sql immutable parallel safe
return case when til >= fra then extract(epoch from til - fra) / 3600 end;

-- Completed years on a day.
create function alder(fodselsdato date, dag date) returns integer
language sql immutable parallel safe
return extract(year from age(dag::timestamp, fodselsdato::timestamp))::integer;

-- A value as a message in bokmål gives it.
create function vis(verdi text) returns text language sql immutable
return coalesce(verdi, '(tom)');
create function vis(verdi text[]) returns text language sql stable
return vis(array_to_string(verdi, ', '));
create function vis(verdi boolean) returns text language sql immutable
return case when verdi then 'ja' else 'nei' end;
create function vis(verdi date) returns text language sql stable
return vis(to_char(verdi, 'DD.MM.YYYY'));
create function vis(verdi timestamptz) returns text language sql stable
return vis(to_char(verdi, 'DD.MM.YYYY HH24:MI'));
create function vis(verdi bigint) returns text language sql stable
return vis(verdi::text);
create function vis(verdi integer) returns text language sql stable
return vis(verdi::text);
create function vis(verdi numeric) returns text language sql stable
return vis(replace(trim_scale(round(verdi, 2))::text, '.', ','));

-- The kind of number in code list 9032, read from its digits: 1 fødselsnummer, 2 D-nummer,
-- 3 H-nummer, 12 FH-nummer. Synthetic numbers (month + 80) count as the kind they imitate.
create function nummertype(nummer text) returns text language sql immutable parallel safe
return case
  when length(nummer) <> 11 or translate(nummer, '0123456789', '') <> '' then null
  when left(nummer, 1) in ('8', '9') then '12'
  when substr(nummer, 3, 1) in ('4', '5') then '3'
  when left(nummer, 1) in ('4', '5', '6', '7') then '2'
  when nummer is not null then '1'
end;

-- A value with what may be a person number masked, so that a message can quote it.
create function uten_personnummer(verdi text) returns text language sql immutable parallel safe
return regexp_replace(verdi, '[0-9]{6} ?[0-9]{5}', '(11 sifre)', 'g');

-- Whether a unit that has lain beneath some tops did so on any of these days, or on all of them.
-- `dager` is `(select enhetsdager(tops))`, or `(select brukers_dager())` for the user's own.
create function innenfor(dager jsonb, enhet text, fra date, til date) returns boolean
language sql stable parallel safe
return coalesce((dager ->> enhet)::datemultirange && daterange(least(fra, til), greatest(fra, til), '[]'), true);
-- As `innenfor`, but on all of these days.
create function helt_innenfor(dager jsonb, enhet text, fra date, til date) returns boolean
language sql stable parallel safe
return coalesce((dager ->> enhet)::datemultirange @> daterange(least(fra, til), greatest(fra, til), '[]'), true);
