create table store.enhet (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  navn text not null,
  overordnet_id text collate "C",
  sektor text collate "C",
  orgnr text collate "C",
  resh_id text collate "C",
  her_id text collate "C",
  kommunenummer text collate "C"
);

create table store.kontaktperson (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  enhet_id text collate "C" not null,
  type text collate "C" not null,
  navn text not null,
  telefon text,
  epost text
);

create table store.pasient (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  personnummer text collate "C",
  id_type text collate "C",
  fornavn text,
  etternavn text,
  fodselsdato date,
  kjonn text collate "C",
  kommunenummer text collate "C",
  bydel text collate "C",
  adresse text,
  telefon text,
  dodsdato date,
  hemmelig_navn boolean not null default false,
  hemmelig_adresse boolean not null default false,
  samme_som_id text collate "C",
  fiktivt_navn boolean not null default false,
  journal_opprettet_dato date,
  journal_avsluttet_dato date
);

create table store.statistikkgruppe (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  gruppe text not null,
  fra_dato date not null,
  til_dato date,
  gruppetype text
);
create index on store.statistikkgruppe (pasient_id);

create table store.tjenesteyter (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  navn text not null,
  stilling text
);

-- The views look these few patients up for every name and address that they show.
create index on store.pasient (id) where hemmelig_navn;
create index on store.pasient (id) where hemmelig_adresse;
