-- The issues of a report that is made in a series, such as the commission's packet: the first that
-- was made for each unit and period after the period ended.
create table ops.utgave (
  id bigint generated always as identity primary key,
  rapport text collate "C" not null,
  -- The tops of its unit subtrees; empty for all units.
  enheter text[] collate "C" not null,
  fra date not null,
  til date not null,
  laget timestamptz not null,
  bruker text not null,
  -- The last import that it saw.
  innlesing bigint not null,
  forrige_id bigint references ops.utgave,
  unique (rapport, enheter, fra, til)
);

-- What an issue showed of a record (`vist`), or knew of and passed over.
create table ops.utgavepunkt (
  utgave_id bigint not null references ops.utgave,
  tabell text collate "C" not null,
  rad_id text collate "C" not null,
  emne text collate "C" not null,
  avtrykk text collate "C",
  vist boolean not null,
  -- The record was deleted, and `rad_id` is no longer its id.
  slettet boolean not null default false
);
create index on ops.utgavepunkt (utgave_id);
create index on ops.utgavepunkt (tabell, rad_id);

-- The commission's marks: a checkpoint dealt with, or a decision controlled.
create table ops.kommisjonsmerke (
  id bigint generated always as identity primary key,
  tabell text collate "C" not null,
  rad_id text collate "C" not null,
  pasient_id text collate "C",
  -- Which checkpoint or decision, as `saksnokkel` gives it.
  sak text collate "C" not null,
  -- The mark holds for as long as the record's digest is this.
  avtrykk text collate "C" not null,
  dato date not null,
  notat text,
  bruker text not null,
  tid timestamptz not null default now()
);
create index on ops.kommisjonsmerke (sak);
