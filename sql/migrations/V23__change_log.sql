-- These are worked out from the store, and lie with the other derived tables.
drop table ops.sammenslaing, ops.unntak, ops.uplassert, ops.urimelig_dato;

-- The store's rows that have changed since the derived tables were refreshed. `over_id` names the
-- row above; `hendelse` is ny, endret or borte.
create table ops.endret_rad (
  tabell text collate "C" not null,
  id text collate "C",
  over_id text collate "C",
  hendelse text not null
);

create index on store.pasient (samme_som_id) where samme_som_id is not null;
