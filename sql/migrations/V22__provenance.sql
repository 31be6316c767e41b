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
