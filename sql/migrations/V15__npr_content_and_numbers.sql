-- What NPR's ord and pak messages offer beyond the first tables.
alter table store.henvisning
  add vurdering_utfall text collate "C",
  add avvist_kode text collate "C",
  add pakkeforlop text collate "C",
  add fornyet_vurdering text collate "C",
  add henvisningsperiode_id text collate "C",
  add forste_henvisning text collate "C",
  add henvist_fra_hpr text collate "C",
  add henvist_til_hpr text collate "C",
  add begjaert_av text collate "C",
  add debitor text collate "C",
  add trygdenasjon text collate "C",
  add bydel text collate "C",
  add kommunal_tjeneste text collate "C",
  add fbv_tjeneste text collate "C",
  add varsling_helfo text collate "C",
  add varsling_helfo_dato date;

alter table store.episode
  add bydel text collate "C",
  add aktivitet text collate "C",
  add indirekte_aktivitet text collate "C",
  add initiativtaker text collate "C",
  add deltakere text[] collate "C",
  add arenafleksibel text collate "C",
  add kommunal_tjeneste text collate "C",
  add fbv_tjeneste text collate "C",
  add avslutningstype text collate "C",
  add oppfolging text[] collate "C",
  add alder_i_dager integer;

alter table store.utsettelse
  add planlagt_dato date;

alter table store.prosedyre
  add tilstand_nr integer;

create table store.permisjon (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  fra_tid timestamptz not null,
  til_tid timestamptz,
  type text collate "C"
);
create index on store.permisjon (episode_id);

create table store.postopphold (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  post_id text collate "C" not null,
  inn_tid timestamptz not null,
  ut_tid timestamptz,
  fagenhet_id text collate "C"
);
create index on store.postopphold (episode_id);

create table store.helseperson (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  kategori text collate "C" not null,
  spesialist text collate "C",
  rolle text collate "C",
  prosedyre_id text collate "C"
);
create index on store.helseperson (episode_id);

create table store.takst (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  nummer text collate "C" not null,
  forskrift text collate "C",
  antall integer
);
create index on store.takst (episode_id);

create table store.episodetidspunkt (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  type text collate "C" not null,
  tid timestamptz not null
);
create index on store.episodetidspunkt (episode_id);

create table store.maling (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  episode_id text collate "C" not null,
  tid timestamptz not null,
  type text collate "C",
  betegnelse text collate "C",
  verdi text collate "C" not null,
  maleenhet text collate "C",
  rekkefolge integer
);
create index on store.maling (episode_id);

create table store.henvisningstilstand (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  henvisning_id text collate "C" not null,
  rekkefolge integer not null,
  kode text collate "C" not null,
  akse text collate "C",
  kode_nr integer,
  kodeverk text collate "C",
  kodeversjon text collate "C"
);
create index on store.henvisningstilstand (henvisning_id);

create table store.henvisningsgrunn (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  henvisning_id text collate "C" not null,
  rekkefolge integer not null,
  barnet text collate "C",
  miljo text collate "C"
);
create index on store.henvisningsgrunn (henvisning_id);

create table store.barnevern (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  henvisning_id text collate "C" not null,
  rolle text collate "C" not null,
  dato date
);
create index on store.barnevern (henvisning_id);

create table store.pasienttilstand (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  henvisning_id text collate "C" not null,
  bor_alene text collate "C",
  egne_barn text collate "C",
  samlivsstatus text collate "C",
  omsorgssituasjon text collate "C",
  psykososiale_forhold text collate "C",
  funksjonsniva text collate "C"
);
create index on store.pasienttilstand (henvisning_id);

create table store.planlagt_episode (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  henvisning_id text collate "C" not null,
  opprettet_tid timestamptz,
  planlagt_tid timestamptz,
  planlagt_uke text collate "C",
  planlagt_enhet_id text collate "C",
  omsorgsniva text collate "C",
  varslet_dato date,
  lukkekode text collate "C",
  lukket_dato date,
  episode_id text collate "C"
);
create index on store.planlagt_episode (henvisning_id);

create table store.foresatt (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  relasjon text collate "C" not null,
  registrert_tid timestamptz not null,
  samtykkekompetanse text collate "C",
  foreldrerett text collate "C"
);
create index on store.foresatt (pasient_id);

create table store.individuell_plan (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  dato date not null,
  planstatus text collate "C" not null,
  rolle text collate "C"
);
create index on store.individuell_plan (pasient_id);

create table store.pakkeforlop (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  enhet_id text collate "C" not null,
  type text collate "C" not null,
  startdato date not null,
  henvisning_id text collate "C",
  guid text collate "C"
);
create index on store.pakkeforlop (pasient_id);

create table store.forlopshendelse (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pakkeforlop_id text collate "C" not null,
  type text collate "C" not null,
  tid timestamptz not null,
  utfall text[] collate "C",
  utforende_enhet_id text collate "C"
);
create index on store.forlopshendelse (pakkeforlop_id);

-- Each number that a registry has been sent for a patient. One sent to production is kept for good.
create table ops.sendt_pasientnummer (
  register text collate "C" not null,
  pasient_id text collate "C" not null,
  nummer text collate "C" not null,
  produksjon boolean not null,
  -- The delivery that began, or went back to, using it.
  leveranse_id integer not null,
  primary key (register, pasient_id, nummer)
);

-- A merge may have moved the number to the patient's later identity.
insert into ops.sendt_pasientnummer
select l.register, coalesce(egen.pasient_id, arvet.pasient_id), coalesce(egen.nr, arvet.nr),
  bool_or(l.produksjon), min(l.id)
from ops.leveranse_innhold i
join ops.leveranse l on l.id = i.leveranse_id
left join ops.pasientnummer egen on egen.pasient_id = i.pasient_id
left join ops.sammenslaing s on s.id = i.pasient_id
left join ops.pasientnummer arvet on arvet.pasient_id = s.pasient_id
where coalesce(egen.nr, arvet.nr) is not null
group by 1, 2, 3;

-- Each enhetID that an institution has sent to NPR. Those of the deliveries made before this table
-- are only in the archive, from which the next export reads them.
create table ops.sendt_enhetsnummer (
  orgnr text collate "C" not null,
  nummer text collate "C" not null,
  enhet_id text collate "C" not null,
  produksjon boolean not null,
  leveranse_id integer not null,
  primary key (orgnr, nummer)
);
