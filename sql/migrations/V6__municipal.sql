create table store.arsstatus (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  dato date not null,
  registrert_av_id text collate "C"
);
create index on store.arsstatus (pasient_id);

create table store.bistandsvekt (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  variabel text collate "C" not null,
  vekt numeric not null
);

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

create table store.dogntilbud (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  institusjon_orgnr text collate "C" not null,
  fra_dato date not null,
  til_dato date
);
create index on store.dogntilbud (pasient_id);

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
  vurdert_av_id text collate "C",
  til_dato date
);
create index on store.funksjon (pasient_id);

create table store.gitt_informasjon (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  type text collate "C" not null,
  dato date not null,
  form text collate "C",
  gitt_av_id text collate "C"
);
create index on store.gitt_informasjon (pasient_id);

create table store.gitt_tilbud (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  type text not null,
  dato date not null,
  form text collate "C",
  gitt_av_id text collate "C"
);
create index on store.gitt_tilbud (pasient_id);

create table store.hjelpemiddel (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  type text not null,
  kode text collate "C",
  behov_dato date,
  varighet text collate "C",
  behov_opphort_dato date,
  utlevert_dato date,
  antall integer,
  innlevert_dato date
);
create index on store.hjelpemiddel (pasient_id);

create table store.lokal_tjeneste (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  navn text not null,
  tjenestetype text collate "C" not null
);

create table store.parorende (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  navn text not null,
  relasjon text collate "C",
  naermeste boolean not null default false,
  adresse text,
  telefon_privat text,
  telefon_arbeid text
);
create index on store.parorende (pasient_id);

create table store.personopplysning (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  fra_dato date not null,
  til_dato date,
  endret_dato date,
  sivilstand text collate "C",
  boligtype text collate "C",
  husstand text collate "C",
  omsorg_barn text collate "C",
  privat_hjelp text collate "C",
  bolig_tilrettelagt text collate "C",
  vurdert_tannhelse_dato date,
  vurdert_lege_dato date,
  individuell_plan text collate "C",
  koordinator text collate "C",
  arbeid_bistand_behov text collate "C",
  arbeid_bistand_mottar text collate "C",
  arbeid_transport_behov text collate "C",
  arbeid_transport_mottar text collate "C",
  fritid_bistand_behov text collate "C",
  fritid_bistand_mottar text collate "C",
  fritid_transport_behov text collate "C",
  fritid_transport_mottar text collate "C",
  legemiddelgjennomgang text collate "C",
  legemiddelgjennomgang_dato date,
  ernaering_kartlagt text collate "C",
  ernaering_kartlagt_dato date,
  ernaering_risiko text collate "C",
  ernaering_risiko_dato date,
  ernaering_plan text collate "C",
  ernaering_plan_dato date
);
create index on store.personopplysning (pasient_id);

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
  fornyes_dato date,
  saksnummer text,
  innvilget_lokal_tjenestetype text,
  innvilget_omfang_enhet text,
  iplos_vedtak_id integer,
  iplos_vedtak_nr integer
);
create index on store.soknad (pasient_id);

create table store.soknadsklage (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  soknad_id text collate "C" not null,
  mottatt_dato date not null,
  besvart_dato date,
  utfall_saksbehandler text collate "C",
  utfall_nemnd text collate "C",
  utfall_fylkeslege text collate "C",
  utfall_statsforvalter text collate "C"
);
create index on store.soknadsklage (soknad_id);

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
  institusjon_orgnr text collate "C",
  lokal_tjenestetype text,
  planlagt_start_dato date,
  undertype integer,
  ressurstimer_per_uke numeric,
  rullerende text collate "C",
  iplos_vedtak_id integer,
  iplos_vedtak_nr integer
);
create index on store.tjeneste (pasient_id);

create index on store.tjeneste (soknad_id);
