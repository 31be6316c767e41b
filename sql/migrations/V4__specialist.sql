create table store.episode (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  type text collate "C" not null,
  inn_tid timestamptz not null,
  ut_tid timestamptz,
  henvisning_id text collate "C",
  omsorgsniva text collate "C",
  hastegrad text collate "C",
  kontakttype text collate "C",
  fra_sted text collate "C",
  til_sted text collate "C",
  inntilstand text collate "C",
  uttilstand text collate "C",
  debitor text collate "C",
  utskrivningsklar_dato date,
  epikrise_dato date,
  epikrise_samtykke text collate "C"
);
create index on store.episode (pasient_id);

create table store.henvisning (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  mottaksdato date not null,
  ansiennitetsdato date,
  vurderingsdato date,
  fagomrade text collate "C",
  formalitet text collate "C",
  omsorgsniva text collate "C",
  rett_til_helsehjelp text collate "C",
  frist date,
  ventetid_sluttdato date,
  ventetid_sluttkode text collate "C",
  sluttdato date
);
create index on store.henvisning (pasient_id);

create table store.prosedyre (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  kodeverk text collate "C" not null,
  kode text collate "C" not null,
  start_tid timestamptz
);
create index on store.prosedyre (episode_id);

create table store.rusmiddel (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  russituasjon_id text collate "C" not null,
  rangering integer not null,
  type text collate "C" not null,
  hyppighet text collate "C",
  inntaksmate text collate "C",
  alder_forste_gang integer
);
create index on store.rusmiddel (russituasjon_id);

create table store.russituasjon (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  kartlagt_dato date not null,
  boligforhold text collate "C",
  yrkesstatus text collate "C",
  graviditet text collate "C",
  brukt_sproyter text collate "C"
);
create index on store.russituasjon (episode_id);

create table store.tilstand (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  rekkefolge integer not null,
  kode text collate "C" not null,
  akse text collate "C"
);
create index on store.tilstand (episode_id);

create table store.utsettelse (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  henvisning_id text collate "C" not null,
  kode text collate "C" not null,
  dato date
);
create index on store.utsettelse (henvisning_id);
