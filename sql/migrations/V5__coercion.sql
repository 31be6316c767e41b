create table store.gjennomforing (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  vedtak_id text collate "C" not null,
  start_tid timestamptz not null,
  slutt_tid timestamptz,
  lopenummer integer,
  endring text collate "C",
  utfort_av_id text collate "C",
  legemiddel text,
  dose text,
  administrasjonsform text
);
create index on store.gjennomforing (vedtak_id);

create table store.klage (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  vedtak_id text collate "C" not null,
  framsatt_tid timestamptz not null,
  klagestatus text collate "C" not null,
  framsatt_av text collate "C",
  klageinstans text collate "C",
  avgjort_dato date
);
create index on store.klage (vedtak_id);

create table store.rettslig_grunnlag (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  hjemmel text collate "C" not null,
  fra_tid timestamptz not null,
  til_tid timestamptz,
  dognopphold text collate "C",
  gyldig_til_dato date,
  grunnlag_status text collate "C"
);
create index on store.rettslig_grunnlag (pasient_id);

create table store.vedtak (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  vedtakstype text collate "C" not null,
  rettslig_grunnlag_id text collate "C",
  lopenummer integer,
  vedtatt_tid timestamptz,
  iverksatt_tid timestamptz,
  opphort_tid timestamptz,
  gyldig_til_tid timestamptz,
  faglig_ansvarlig_id text collate "C",
  begrunnelse text[] collate "C",
  utlosende_arsak text[] collate "C",
  begrunnelse_tekst text,
  parorende_info text collate "C",
  pasient_informert_tid timestamptz,
  oppstartsforutsetning text collate "C",
  hastevedtak boolean not null default false,
  hastevedtak_av_id text collate "C",
  ansvarlig_informert_tid timestamptz,
  opprettholdt boolean not null default false
);
create index on store.vedtak (pasient_id);
