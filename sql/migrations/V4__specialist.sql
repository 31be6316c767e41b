create table store.barn_i_boenhet (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  russituasjon_id text collate "C" not null,
  bosituasjon text collate "C" not null,
  aldersgruppe text collate "C",
  tiltak text collate "C",
  merknad text
);
create index on store.barn_i_boenhet (russituasjon_id);

create table store.blodsmitte (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  russituasjon_id text collate "C" not null,
  virus text collate "C",
  testet text collate "C",
  egen_kunnskap text collate "C",
  usikker_kilde boolean not null default false,
  merknad text
);
create index on store.blodsmitte (russituasjon_id);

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
  epikrise_samtykke text collate "C",
  fagenhet_id text collate "C",
  behandlingssted_id text collate "C",
  serie text collate "C",
  fra_institusjon_orgnr text collate "C",
  til_institusjon_orgnr text collate "C",
  fagomrade text collate "C",
  behandlingsniva text collate "C",
  samtykkekompetanse text collate "C",
  permisjonsdogn integer,
  sted_aktivitet text collate "C",
  bostedskommune text collate "C",
  merknad text
);
create index on store.episode (pasient_id);
create index on store.episode (henvisning_id);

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
  sluttdato date,
  npr_id text collate "C",
  henvist_fra_orgnr text collate "C",
  henvist_fra_tjeneste text collate "C",
  juridisk_grunnlag text collate "C",
  henvisningstype text collate "C",
  ny_tilstand text collate "C",
  behandlet_tidligere text collate "C",
  fritt_sykehusvalg text collate "C",
  behandlingsniva text collate "C",
  fagenhet_id text collate "C",
  behandlingssted_id text collate "C",
  tildelt_dato date,
  avslutningstype text collate "C",
  henvist_til_orgnr text collate "C",
  henvist_til_tjeneste text collate "C",
  oppfolging text[] collate "C",
  bostedskommune text collate "C",
  merknad text
);
create index on store.henvisning (pasient_id);

create table store.omsorgsperson (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  russituasjon_id text collate "C" not null,
  relasjon text collate "C" not null,
  fodeland text collate "C",
  merknad text
);
create index on store.omsorgsperson (russituasjon_id);

create table store.overdose (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  russituasjon_id text collate "C" not null,
  stoff text collate "C" not null,
  antall text collate "C",
  merknad text
);
create index on store.overdose (russituasjon_id);

create table store.prosedyre (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  kodeverk text collate "C" not null,
  kode text collate "C" not null,
  start_tid timestamptz,
  slutt_tid timestamptz,
  rekkefolge integer,
  kode_nr integer,
  kodeversjon text collate "C",
  type_tiltak text collate "C",
  utfort_tjeneste_id text collate "C"
);
create index on store.prosedyre (episode_id);

create table store.psykisk_vanske (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  russituasjon_id text collate "C" not null,
  type text collate "C" not null,
  siste_fire_uker text collate "C",
  tidligere text collate "C",
  merknad text
);
create index on store.psykisk_vanske (russituasjon_id);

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
  alder_forste_gang integer,
  ar_problematisk_bruk integer,
  merknad text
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
  brukt_sproyter text collate "C",
  pabegynt_tid timestamptz,
  avsluttet_tid timestamptz,
  uker_gravid integer,
  vedvarende_sykdom text collate "C",
  stabil_bosituasjon text collate "C",
  samlivsstatus text collate "C",
  sivilstatus text collate "C",
  bor_sammen_med text[] collate "C",
  antall_barn integer,
  utdanning text collate "C",
  hovedinntektskilde text collate "C",
  fodeland text collate "C",
  behov_for_tolk text collate "C",
  profesjonell_hjelp text collate "C",
  selvmordsforsok text collate "C",
  antall_rusmidler integer,
  alder_forste_sproyte integer,
  sproytebruk text collate "C",
  individuell_plan text collate "C",
  individuell_plan_dato date,
  merknad text
);
create index on store.russituasjon (episode_id);

create table store.samarbeidspart (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  tjeneste text collate "C" not null,
  institusjon_orgnr text collate "C",
  merknad text
);
create index on store.samarbeidspart (episode_id);

create table store.tidligere_behandling (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  russituasjon_id text collate "C" not null,
  type text collate "C" not null,
  maneder_siden integer,
  merknad text
);
create index on store.tidligere_behandling (russituasjon_id);

create table store.tilstand (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  rekkefolge integer not null,
  kode text collate "C" not null,
  akse text collate "C",
  kode_nr integer,
  kodeverk text collate "C",
  kodeversjon text collate "C"
);
create index on store.tilstand (episode_id);

create table store.utfort_tjeneste (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  start_tid timestamptz not null,
  slutt_tid timestamptz,
  fagomrade text collate "C",
  institusjon_orgnr text collate "C",
  utforende_enhet_id text collate "C"
);
create index on store.utfort_tjeneste (episode_id);

create table store.utsettelse (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  henvisning_id text collate "C" not null,
  kode text collate "C" not null,
  dato date,
  merknad text
);
create index on store.utsettelse (henvisning_id);

