-- The NPR and IPLOS messages that have been imported, one row for each institution in each.
create table ops.registermelding (
  id integer primary key,
  register text collate "C" not null,
  meldingstype text collate "C" not null,
  -- Whose records these are: an organisation number, or a municipality's number and bydel.
  avsender text collate "C" not null,
  orgnr text collate "C",
  fra date not null,
  til date not null,
  uttak_dato date not null,
  lopenr bigint,
  -- The numbers of the units that it lists, and of those that have records in it.
  enheter text[] collate "C" not null,
  brukte_enheter text[] collate "C" not null,
  avtrykk text collate "C" not null,
  kilde text collate "C" not null,
  unique (kilde, avtrykk)
);

-- Which messages have a record, and for which of their days. A record lasts while any has it.
create table ops.meldingskrav (
  tabell text collate "C" not null,
  id text collate "C" not null,
  melding_id integer not null,
  fra date not null,
  til date not null,
  -- Whether the message shows no end.
  apen boolean not null,
  -- The id that the record had before it started.
  forloper text collate "C",
  primary key (tabell, id, melding_id)
);

-- The rows that came from messages, each with the record that it is part of. A patient has none.
create table ops.meldingsrad (
  tabell text collate "C" not null,
  id text collate "C" not null,
  kilde text collate "C" not null,
  avsender text collate "C" not null,
  post_tabell text collate "C",
  post_id text collate "C",
  primary key (tabell, id)
);

-- The units that messages name; the institution itself has the empty number.
create table ops.meldingsenhet (
  kilde text collate "C" not null,
  avsender text collate "C" not null,
  nummer text collate "C" not null,
  -- Its id until the site gives a unit that matches it, and the id that its records have now.
  egen_id text collate "C" not null,
  enhet_id text collate "C" not null,
  -- Its columns in the latest message, and that message's last day.
  verdier jsonb not null,
  til date not null,
  primary key (kilde, avsender, nummer)
);

-- Published lists that date no code. A code ends when a later edition lacks it.
create table ops.kodeutgave (
  kodeverk text collate "C" not null,
  dato date not null,
  kode text collate "C" not null,
  tekst text not null,
  primary key (kodeverk, dato, kode)
);

-- ICD-10 codes were kept in upper case, but only the first letter is a capital.
update store.tilstand set kode = left(kode, 1) || lower(substr(kode, 2))
where kode ~ '^[A-Z][0-9][0-9NST](\.?[0-9X][0-9A-Z]?)?$' and kode ~ '.[A-Z]';
update store.diagnose set kode = left(kode, 1) || lower(substr(kode, 2))
where kode ~ '^[A-Z][0-9][0-9NST](\.?[0-9X][0-9A-Z]?)?$' and kode ~ '.[A-Z]';
update ops.kodekart set lokal_kode = left(lokal_kode, 1) || lower(substr(lokal_kode, 2))
where kodeverk = 'ICD-10' and lokal_kode ~ '^[A-Z][0-9][0-9NST](\.?[0-9X][0-9A-Z]?)?$';
