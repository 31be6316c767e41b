-- Rows that could not be read, until a later delivery mends them.
create table ops.avvist_rad (
  id bigint generated always as identity primary key,
  tabell text collate "C" not null,
  rad_id text collate "C",
  arsak text not null
);
