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
