create table store.begjaering (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  mottatt_dato date not null,
  gjelder text collate "C",
  myndighet text collate "C",
  kontaktinformasjon text,
  faglig_ansvarlig_id text collate "C",
  merknad text
);
create index on store.begjaering (pasient_id);

create table store.forlengelse (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  anmodet_dato date not null,
  anmodet_til_dato date,
  faglig_ansvarlig_id text collate "C",
  avgjort_dato date,
  utfall text collate "C",
  forlenget_til_dato date,
  merknad text
);
create index on store.forlengelse (pasient_id);

create table store.forskrivning (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  vedtak_id text collate "C" not null,
  legemiddel text not null,
  styrke text,
  dose text,
  administrasjonsform text,
  depot boolean not null default false
);
create index on store.forskrivning (vedtak_id);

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
  administrasjonsform text,
  avsluttet boolean not null default false,
  beskrivelse text,
  merknad text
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
  avgjort_dato date,
  merknad text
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
  grunnlag_status text collate "C",
  etablert_dato date,
  forlengelse_nr integer,
  faglig_ansvarlig_id text collate "C",
  annen_hjemmel text,
  vedtatt_av text,
  overfort_fra text,
  annen_institusjon_fra_dato date,
  annen_institusjon_til_dato date,
  fra_fengsel boolean not null default false,
  til_fengsel boolean not null default false,
  til_fengsel_dato date,
  merknad text
);
create index on store.rettslig_grunnlag (pasient_id);

create table store.rusklage (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  rusvedtak_id text collate "C" not null,
  framsatt_tid timestamptz not null,
  klagestatus text collate "C" not null,
  framsatt_av text collate "C",
  avgjort_dato date
);
create index on store.rusklage (rusvedtak_id);

create table store.rusvedtak (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  type text collate "C" not null,
  vedtatt_tid timestamptz not null,
  iverksatt_tid timestamptz,
  opphort_tid timestamptz,
  gyldig_til_tid timestamptz,
  besluttet_av_id text collate "C",
  begrunnelse_tekst text,
  pasientens_uttalelse text,
  pasient_informert_tid timestamptz,
  parorende_info text collate "C"
);
create index on store.rusvedtak (pasient_id);

create table store.sikkerhetsavdeling (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  enhet_id text collate "C" not null
);

create table store.underretning (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  vedtak_id text collate "C" not null,
  mottaker text collate "C" not null,
  gitt_tid timestamptz not null,
  form text collate "C",
  gitt_til text,
  merknad text
);
create index on store.underretning (vedtak_id);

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
  opprettholdt boolean not null default false,
  hastevedtak_tid timestamptz,
  hastevedtak_oppfolging text collate "C",
  ansvarliges_standpunkt text,
  pasientens_uttalelse text,
  parorende_horing text collate "C",
  parorendes_uttalelse text,
  samtykkekompetanse text collate "C",
  samtykkekompetanse_tekst text,
  frivillighet text[] collate "C",
  frivillighet_tekst text,
  legeundersokelse_dato date,
  undersokt_av_id text collate "C",
  ankomst_tid timestamptz,
  begjaering_id text collate "C",
  begjaerers_uttalelse text,
  ekstern_lege text,
  ekstern_undersokelse_dato date,
  tvungen_legeundersokelse boolean not null default false,
  konvertering boolean not null default false,
  tilleggsvilkar text[] collate "C",
  vilkar_tekst text,
  tilleggsvilkar_tekst text,
  helhetsvurdering text,
  iverksetting_utsatt boolean not null default false,
  til_enhet_id text collate "C",
  til_institusjon text,
  tvangsform_endring text collate "C",
  overforing_iverksetting text collate "C",
  hensyn_til_parorende text,
  patalemyndighet_informert boolean not null default false,
  innhold text,
  lempeligere_midler text,
  annen_behandlingsform text,
  ikke_alvorlig_inngrep text,
  observasjonstid text collate "C",
  planlagt_start_dato date,
  planlagt_dosering text,
  forventet_effekt text,
  forventede_bivirkninger text,
  samlet_tvangsbruk text,
  forhandserklaering text,
  samrad_med_id text collate "C",
  samrad_tekst text,
  evalueringsplan text,
  somatisk_opphold boolean not null default false,
  unntak_tekst text,
  tiltak text[] collate "C",
  tiltaksgrunn text[] collate "C",
  nattelasing_tillatt boolean not null default false,
  ettersamtale_dato date,
  merknad text
);
create index on store.vedtak (pasient_id);

create table store.vernkontroll (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  type text collate "C" not null,
  dato date not null,
  merknad text
);
create index on store.vernkontroll (pasient_id);

-- Finds the legal bases on all of a patient's identities.
create index on ops.sammenslaing (pasient_id);

-- Reports select decisions by these expressions, whose shares the planner would otherwise guess.
create statistics store.vedtak_utvalg
  on (left(vedtakstype, 1)), (coalesce(iverksatt_tid, vedtatt_tid)), (coalesce(vedtatt_tid, iverksatt_tid))
  from store.vedtak;
