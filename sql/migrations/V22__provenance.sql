-- Each import that was committed. One runs at a time, so the ids rise in the order of commits.
create table ops.innlesing (
  id bigint generated always as identity primary key,
  tid timestamptz not null default clock_timestamp(),
  kilde text collate "C" not null
);

-- A coercion row as it was before an import changed or withdrew it, and as it became.
create table ops.tidligere_verdi (
  tabell text collate "C" not null,
  rad_id text collate "C" not null,
  innlesing_id bigint not null,
  tidligere jsonb not null,
  ny jsonb not null,
  primary key (tabell, rad_id, innlesing_id)
);
create index on ops.tidligere_verdi (innlesing_id);

-- The columns that each source has ever had in a header, with rows beneath it or not.
create table ops.levert_kolonne (
  kilde text collate "C" not null,
  tabell text collate "C" not null,
  kolonne text collate "C" not null,
  primary key (kilde, tabell, kolonne)
);

-- Earlier headers were not kept, so a column counts as delivered if it holds a value.
do $$
declare
  t record;
begin
  for t in
    select c.relname as navn,
      string_agg(format('case when bool_or(%s) then %L end',
        format(
          case
            when a.atttypid = 'boolean'::regtype then '%I'
            when a.attname = 'revisjon' then '%I <> 1'
            when a.attname = 'status' then '%I <> ''trukket'''
            else '%I is not null'
          end, a.attname),
        a.attname), ', ') as leverte
    from pg_class c
    join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
    where c.relnamespace = 'store'::regnamespace and c.relkind = 'r' and a.attname <> 'kilde'
    group by c.relname
  loop
    execute format(
      'insert into ops.levert_kolonne
       select kilde, %1$L, unnest(array_remove(array[%2$s], null)) from store.%1$I group by kilde',
      t.navn, t.leverte);
    execute format(
      'alter table store.%I add column forste_innlesing bigint, add column siste_innlesing bigint', t.navn);
  end loop;
end $$;

insert into ops.levert_kolonne
select kilde, tabell, 'id' from ops.avvist_rad
union select kilde, tabell, 'id' from ops.kildeprefiks
union select kilde, tabell, 'id' from ops.vannmerke
on conflict do nothing;

-- Dates that stand for "unknown" or "no end" were stored as they came. These are reader.Placeholders'.
do $$
declare
  t record;
begin
  for t in
    select tabell, string_agg(format('%1$I = case when not (%2$s) then %1$I end', kolonne, ukjent), ', ') as tomme,
      string_agg(ukjent, ' or ') as noen
    from (
      select c.relname as tabell, a.attname as kolonne,
        format('%1$I >= ''9999-12-30'' or %1$I::date = any (%2$L::date[])', a.attname,
          '{1858-11-17,1899-12-30,1899-12-31,1900-01-01,1900-01-02,1901-01-01,1904-01-01,2079-06-06,2099-12-31,2999-12-31,'
          || '3000-01-01,3999-12-31,4000-01-01,4712-01-01,4712-12-31,5999-12-31,9999-01-01,9999-09-09'
          || case a.atttypid when 'date'::regtype then '}' else ',1970-01-01}' end) as ukjent
      from pg_class c
      join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped and not a.attnotnull
      where c.relnamespace = 'store'::regnamespace and c.relkind = 'r'
        and a.atttypid in ('date'::regtype, 'timestamptz'::regtype)
    ) k
    group by tabell
  loop
    execute format('update store.%I set %s where %s', t.tabell, t.tomme, t.noen);
  end loop;
end $$;

-- Derived after each import: the rows with a date before the patient's birth or too far ahead.
create table ops.urimelig_dato (
  tabell text collate "C" not null,
  id text collate "C" not null,
  kolonner text[] not null,
  beskrivelse text not null,
  -- Whether the date that should place the row in a period is one of them.
  uten_periode boolean not null,
  primary key (tabell, id)
);

-- Why a rejected row was dismissed. It stays, so that it is known when it comes again.
alter table ops.avvist_rad add column frafalt text;

-- A job's import that would have withdrawn too much, and waits for an officer.
create table ops.holdt_innlesing (
  id bigint generated always as identity primary key,
  tid timestamptz not null default clock_timestamp(),
  jobb text collate "C" not null,
  kilde text collate "C" not null,
  -- What to read again, from the data directory.
  sti text not null,
  -- The step's `replace` and `withdraw_limit`.
  hel boolean not null,
  grense integer not null,
  tabeller text[] not null
);

create table ops.holdt_tabell (
  holdt_id bigint not null references ops.holdt_innlesing on delete cascade,
  tabell text collate "C" not null,
  trukket bigint not null,
  av bigint not null,
  primary key (holdt_id, tabell)
);

-- The highest number that each recent import saw in a watermark column.
create table ops.vannmerke_sett (
  kilde text collate "C" not null,
  tabell text collate "C" not null,
  avtrykk text not null,
  tid timestamptz not null,
  verdi text not null
);
