-- Who did what, when and with which criteria (PL8.29, K7.199).
create table ops.hendelse (
  id bigint generated always as identity primary key,
  tid timestamptz not null default clock_timestamp(),
  bruker text not null,
  handling text not null,
  emne text not null,
  kriterier text not null,
  -- The criteria with every value that could point to a patient left out.
  apne_kriterier text not null default '',
  -- The role acted in and the tops of its units; null for the command line and for all units.
  rolle text collate "C",
  enheter text[] collate "C"
);
create index on ops.hendelse (tid);

-- The patients that an event showed, and whether blocked data was among it (K7.113, K7.195).
create table ops.vist_pasient (
  hendelse_id bigint not null references ops.hendelse,
  pasient_id text collate "C" not null,
  sperret boolean not null,
  primary key (hendelse_id, pasient_id)
);
create index on ops.vist_pasient (pasient_id);

create function ops.refuse_change() returns trigger language plpgsql as $$
begin
  raise exception '% can only be added to', tg_table_name using errcode = 'insufficient_privilege';
end $$;

create trigger append_only before update or delete or truncate on ops.hendelse
  for each statement execute function ops.refuse_change();
create trigger append_only before update or delete or truncate on ops.vist_pasient
  for each statement execute function ops.refuse_change();
