create table store.diagnose (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  kodeverk text collate "C" not null,
  kode text collate "C" not null,
  fra_dato date not null,
  til_dato date
);
create index on store.diagnose (pasient_id);

create table store.funksjon (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  dato date not null,
  variabel text collate "C" not null,
  verdi text collate "C" not null,
  vurdert_av_id text collate "C"
);
create index on store.funksjon (pasient_id);

create table store.soknad (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  tjenestetype text collate "C" not null,
  mottatt_dato date not null,
  saksbehandler_id text collate "C",
  lokal_tjenestetype text,
  frist date,
  omfang_sokt numeric,
  omfang_enhet text,
  vedtak_dato date,
  utfall text collate "C",
  innvilget_tjenestetype text collate "C",
  omfang_innvilget numeric,
  etter_klage boolean not null default false,
  fornyes_dato date
);
create index on store.soknad (pasient_id);

create table store.tjeneste (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  tjenestetype text collate "C" not null,
  vedtak_dato date not null,
  soknad_id text collate "C",
  start_dato date,
  slutt_dato date,
  timer_per_uke numeric,
  institusjon_orgnr text collate "C"
);
create index on store.tjeneste (pasient_id);
