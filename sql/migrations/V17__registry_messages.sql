-- The NPR and IPLOS messages that have been imported, one row for each institution in each.
create table ops.registermelding (
  id integer primary key,
  register text collate "C" not null,
  meldingstype text collate "C" not null,
  -- Whose records these are: an organisation number, or a municipality's number and bydel.
  avsender text collate "C" not null,
  orgnr text collate "C",
  -- The id that the institution's top unit was given.
  institusjon text collate "C" not null,
  fra date not null,
  til date not null,
  uttak_dato date not null,
  lopenr bigint,
  -- The numbers of the units that it lists, and of those that have records in it.
  enheter text[] collate "C" not null,
  brukte_enheter text[] collate "C" not null,
  avtrykk text collate "C" not null unique,
  kilde text collate "C" not null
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
where kode ~ '^[A-Z][0-9][0-9N](\.?[0-9X][0-9A-Z]?)?$' and kode ~ '.[A-Z]';
update store.diagnose set kode = left(kode, 1) || lower(substr(kode, 2))
where kode ~ '^[A-Z][0-9][0-9N](\.?[0-9X][0-9A-Z]?)?$' and kode ~ '.[A-Z]';
update ops.kodekart set lokal_kode = left(lokal_kode, 1) || lower(substr(lokal_kode, 2))
where kodeverk = 'ICD-10' and lokal_kode ~ '^[A-Z][0-9][0-9N](\.?[0-9X][0-9A-Z]?)?$';
