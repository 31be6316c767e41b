-- `store` holds the extract's tables and nothing else; `ops` holds the program's own records.
create schema store;

-- What the views were last built from, so that start-up can skip the work.
create table ops.skjema (
  avtrykk text not null
);

-- Derived after each import: the rows that are not plainly approved and open, by their own
-- status or that of a row above. Views join this small table instead of every parent.
create table ops.unntak (
  tabell text collate "C" not null,
  id text collate "C" not null,
  utkast boolean not null,
  redigert_bort boolean not null,
  fjernet boolean not null,
  sperret boolean not null,
  primary key (tabell, id)
);

-- Derived after each import: each earlier identity, and the patient that it counts as.
create table ops.sammenslaing (
  id text collate "C" primary key,
  pasient_id text collate "C" not null
);

-- Derived after each import: how many rows of a table no report can place or count.
create table ops.uplassert (
  tabell text collate "C" primary key,
  ukjent_enhet bigint not null,
  ukjent_status bigint not null
);

-- The program's own code lists (`innebygd`), and those that the site has imported. An import
-- only adds rows, so that a code's earlier meaning is kept (K5.3-4).
create table ops.kode (
  id bigint generated always as identity primary key,
  kodeverk text collate "C" not null,
  kode text collate "C" not null,
  tekst text not null,
  gyldig_fra date,
  gyldig_til date,
  innebygd boolean not null
);
create index on ops.kode (kodeverk, kode);

-- A site's local codes. One without an official code is known, but cannot go to a registry.
create table ops.kodekart (
  kodeverk text collate "C" not null,
  lokal_kode text collate "C" not null,
  kode text collate "C",
  tekst text,
  primary key (kodeverk, lokal_kode)
);
