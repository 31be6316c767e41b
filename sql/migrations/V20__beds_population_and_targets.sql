-- The denominators of occupancy and of coverage, and the targets of key figures.
create table store.senger (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  enhet_id text collate "C" not null,
  fra_dato date not null,
  til_dato date,
  antall integer not null
);

create table store.befolkning (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  enhet_id text collate "C" not null,
  dato date not null,
  fra_alder integer not null,
  til_alder integer,
  antall integer not null
);

create table store.maltall (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  indikator text collate "C" not null,
  enhet_id text collate "C" not null,
  aar integer not null,
  verdi numeric not null
);
