-- Rows that could not be read, until a later delivery mends them.
create table ops.avvist_rad (
  id bigint generated always as identity primary key,
  tid timestamptz not null default clock_timestamp(),
  kilde text collate "C" not null default 'epj',
  prefiks text not null default '',
  tabell text collate "C" not null,
  rad_id text collate "C",
  revisjon integer,
  -- The row that this one lies beneath, so that a deletion finds it.
  over_id text collate "C",
  fil text,
  linje bigint,
  kolonne text,
  -- The cause, as a constant of reader.Cause and in bokmål.
  arsakskode text,
  arsak text not null,
  -- The cells as a JSON object. This is health data; expiry sets it to null.
  innhold text,
  -- Digests of the whole row, and of its values but the id, to know it when it comes again.
  avtrykk text,
  verdiavtrykk text,
  unique (tabell, kilde, avtrykk)
);

-- Tombstones: ids deleted for good, which no later import brings back. They hold no health data.
create table ops.slettet (
  tabell text collate "C" not null,
  id text collate "C" not null,
  kilde text collate "C" not null,
  tid timestamptz not null default clock_timestamp(),
  primary key (tabell, id)
);

-- The prefix that a source's rows in a table were stored with.
create table ops.kildeprefiks (
  kilde text collate "C" not null,
  tabell text collate "C" not null,
  prefiks text not null,
  primary key (kilde, tabell)
);

-- How far each table of a source database has been imported.
create table ops.vannmerke (
  kilde text collate "C" not null,
  tabell text collate "C" not null,
  verdi text not null,
  -- A digest of the database and the query that the value holds for.
  avtrykk text not null,
  primary key (kilde, tabell)
);
