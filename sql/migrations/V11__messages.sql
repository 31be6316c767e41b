-- National messages, each once, with only what reporting uses: no name, address or free text about
-- the patient. The patient is matched by number whenever the views are read.
create table ops.melding (
  id text collate "C" primary key,
  meldingstype text collate "C" not null,
  -- The standard, whatever its version: a constant of message.Family.
  familie text collate "C" not null,
  tid timestamptz not null,
  -- Code list 7309.
  forsendelsesstatus text collate "C" not null,
  dokument_id text collate "C",
  forelder_id text collate "C",
  samtale_id text collate "C",
  -- The id that a receipt names it by.
  kvitteres_som text collate "C" not null,
  personnummer text collate "C",
  -- Each party's identifiers, such as HER:59, with the organisation's before its service's.
  avsender text,
  avsender_ider text[] collate "C" not null,
  mottaker text,
  mottaker_ider text[] collate "C" not null,
  ansvarlig text,
  avtrykk text collate "C",
  -- Derived after each import: the first version's id and time, and whether this one still holds.
  forste_id text collate "C",
  forste_tid timestamptz,
  tilstand text collate "C"
);
create index on ops.melding (personnummer, id);

-- What a message says. The views in 61-message-facts.sql give each `art` its own columns.
create table ops.meldingsopplysning (
  melding_id text collate "C" not null references ops.melding on delete cascade,
  art text collate "C" not null,
  kodeverk text collate "C",
  kode text collate "C",
  verdi text collate "C",
  dato date,
  til_dato date
);
create index on ops.meldingsopplysning (melding_id);

-- Messages purged with their patient, which no later import brings back.
create table ops.melding_slettet (
  id text collate "C" primary key
);
