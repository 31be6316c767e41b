-- The ledger. A blocked attempt is entered too, with no files.
create table ops.leveranse (
  id integer primary key,
  register text collate "C" not null,
  enhet_id text collate "C" not null,
  orgnr text collate "C" not null,
  fra date not null,
  til date not null,
  -- The moment taken as now, which is the messages' GenDate; `tid` is the clock's.
  uttak_tid timestamptz not null,
  tid timestamptz not null default clock_timestamp(),
  bruker text not null,
  produksjon boolean not null,
  krever_godkjenning boolean not null,
  stoppet boolean not null,
  i_utvalget bigint not null,
  eksportert bigint not null,
  holdt_tilbake bigint not null,
  feil bigint not null,
  advarsler bigint not null,
  lovkontroller bigint not null,
  -- The number of findings by rule.
  funn jsonb not null
);

-- The messages and the manifest. A bare message has no `melding_id`.
create table ops.leveranse_fil (
  leveranse_id integer not null references ops.leveranse,
  navn text collate "C" not null,
  meldingstype text collate "C",
  lopenr integer,
  melding_id text collate "C" unique,
  sha256 text collate "C" not null,
  storrelse bigint not null,
  pakket bigint not null,
  validert_mot text,
  primary key (leveranse_id, navn)
);

-- Each file gzipped, in pieces. Only a purge removes them.
create table ops.leveranse_arkiv (
  leveranse_id integer not null,
  navn text collate "C" not null,
  nr integer not null,
  innhold bytea not null,
  primary key (leveranse_id, navn, nr),
  foreign key (leveranse_id, navn) references ops.leveranse_fil
);
alter table ops.leveranse_arkiv alter innhold set storage external;

-- What each message held about each patient. The arrays have one element for each record. A foreign
-- key would cost a look-up for every patient.
create table ops.leveranse_innhold (
  leveranse_id integer not null,
  meldingstype text collate "C" not null,
  pasient_id text collate "C" not null,
  tabeller text[] collate "C" not null,
  ider text[] collate "C" not null,
  enheter text[] collate "C" not null,
  avtrykk bigint[] not null,
  primary key (leveranse_id, meldingstype, pasient_id)
);

-- Records by unit, and how they differ from those of the delivery `forrige_id`.
create table ops.leveranse_telling (
  leveranse_id integer not null references ops.leveranse,
  meldingstype text collate "C" not null,
  enhet_id text collate "C" not null,
  tabell text collate "C" not null,
  forrige_id integer references ops.leveranse,
  antall bigint not null,
  nye bigint not null,
  endrede bigint not null,
  borte bigint not null,
  primary key (leveranse_id, meldingstype, enhet_id, tabell)
);

-- What later became of each file.
create table ops.leveranse_hendelse (
  leveranse_id integer not null,
  navn text collate "C" not null,
  hendelse text collate "C" not null check (hendelse in ('skrevet', 'sendt', 'slettet')),
  tid timestamptz not null default clock_timestamp(),
  bruker text not null,
  foreign key (leveranse_id, navn) references ops.leveranse_fil
);
create index on ops.leveranse_hendelse (leveranse_id, navn);

-- Every AppRec that has been imported, whether or not it answers a message of ours.
create table ops.kvittering (
  id text collate "C" not null,
  melding_id text collate "C" not null,
  meldingstype text collate "C",
  tid timestamptz not null,
  status text collate "C" not null,
  arsak text,
  avsender text,
  mottaker text,
  primary key (melding_id, id, status)
);

-- The number that the registries know a patient by.
create table ops.pasientnummer (
  pasient_id text collate "C" primary key,
  nr integer not null unique
);

-- Numbers are drawn with this secret, so that a restored store draws the same ones again.
create table ops.pasientnummer_nokkel (
  nokkel text not null
);
insert into ops.pasientnummer_nokkel select gen_random_uuid()::text || gen_random_uuid();

create trigger append_only before update or delete or truncate on ops.leveranse
  for each statement execute function ops.refuse_change();
create trigger append_only before update or delete or truncate on ops.leveranse_fil
  for each statement execute function ops.refuse_change();
create trigger append_only before update or truncate on ops.leveranse_arkiv
  for each statement execute function ops.refuse_change();
-- A purge clears the fingerprints of deleted records.
create trigger append_only
  before update of leveranse_id, meldingstype, pasient_id, tabeller, ider, enheter or delete or truncate
  on ops.leveranse_innhold for each statement execute function ops.refuse_change();
create trigger append_only before update or delete or truncate on ops.leveranse_telling
  for each statement execute function ops.refuse_change();
create trigger append_only before update or delete or truncate on ops.leveranse_hendelse
  for each statement execute function ops.refuse_change();
create trigger append_only before update or delete or truncate on ops.kvittering
  for each statement execute function ops.refuse_change();
