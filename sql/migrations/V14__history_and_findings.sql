alter table store.enhet
  add nedlagt_dato date,
  add npr_enhetsnummer text collate "C",
  add naeringskode text collate "C",
  add avdelingskode text collate "C",
  add isf_refusjon text collate "C";

alter table store.pasient
  add endret_dato date,
  add fodselsaar integer,
  add npr_pasientnummer text collate "C",
  add iplos_personnummer text collate "C";

create table store.enhetshistorikk (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  status text collate "C",
  enhet_id text collate "C" not null,
  til_dato date not null,
  navn text,
  overordnet_id text collate "C",
  sektor text collate "C",
  orgnr text collate "C",
  resh_id text collate "C",
  her_id text collate "C",
  kommunenummer text collate "C"
);

create table store.bostedshistorikk (
  id text collate "C" primary key,
  kilde text collate "C" not null,
  revisjon integer not null default 1,
  status text collate "C",
  sperret boolean not null default false,
  pasient_id text collate "C" not null,
  til_dato date not null,
  kommunenummer text collate "C",
  bydel text collate "C"
);
create index on store.bostedshistorikk (pasient_id);

-- Each change that an import made to the parent, sector or organisation number of a unit with records.
create table ops.omorganisering (
  id bigint generated always as identity primary key,
  tid timestamptz not null default clock_timestamp(),
  enhet_id text collate "C" not null,
  kolonne text collate "C" not null,
  fra text collate "C",
  til text collate "C",
  -- The end of the unit's history as it then stood. Earlier rows tell of other changes.
  historikk_til date
);

-- The findings that `check` has seen. One that comes back after it was mended gets a new row.
create table ops.funn (
  regel text collate "C" not null,
  tabell text collate "C" not null,
  -- The row's id; for a finding without one, a digest of its message.
  rad_id text collate "C" not null,
  alvor text collate "C" not null,
  pasient_id text collate "C",
  enhet_id text collate "C",
  enhet_dato date not null,
  forst_sett timestamptz not null,
  rettet_tid timestamptz
);
create unique index on ops.funn (regel, tabell, rad_id) where rettet_tid is null;

-- What an officer has done about a finding.
create table ops.funnbehandling (
  regel text collate "C" not null,
  tabell text collate "C" not null,
  rad_id text collate "C" not null,
  pasient_id text collate "C",
  ansvarlig text,
  kommentar text,
  -- An acceptance holds while the finding has this severity and its record this digest.
  begrunnelse text,
  godtatt_av text,
  godtatt_tid timestamptz,
  godtatt_til date,
  alvor text collate "C",
  avtrykk text,
  primary key (regel, tabell, rad_id)
);

-- The records with a `feil` when the whole store was last checked, for the headings of statistics.
create table ops.kjent_feil (
  regel text collate "C" not null,
  tabell text collate "C" not null,
  rad_id text collate "C" not null,
  pasient_id text collate "C",
  enhet_id text collate "C"
);

-- When that was, and the last import that it saw.
create table ops.feilkontroll (
  tid timestamptz not null,
  innlesing_id bigint not null
);

-- Why a leader's grant gives exact figures; null when it gives rounded ones.
alter table ops.tildeling
  add eksakt_fordi text,
  add check (rolle = 'leader' or eksakt_fordi is null);

-- Identities that the provider has proven and no account has, until an administrator links them.
create table ops.koblingskode (
  kode text collate "C" primary key,
  ekstern_id text collate "C" not null unique,
  tid timestamptz not null default now()
);

-- A grant's own right to a report also holds for the new report that shows the same on a first page.
insert into ops.rapportrett (tildeling_id, rapport, rett)
select r.tildeling_id, ny.rapport, r.rett
from ops.rapportrett r
join (values ('nokkeltall', 'lederoversikt'), ('ledelse-omsorg', 'lederoversikt-omsorg'), ('funn', 'funnoversikt'))
  ny (tidligere, rapport) on ny.tidligere = r.rapport
on conflict do nothing;
