create table store.dekning (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  tabell text,
  enhet_id text collate "C",
  fra_dato date not null,
  til_dato date not null
);
