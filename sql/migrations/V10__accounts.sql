create table ops.bruker (
  brukernavn text collate "C" primary key,
  navn text not null,
  -- A salted hash; null for one who logs in only by OpenID Connect.
  passord text,
  passord_midlertidig boolean not null default false,
  ekstern_id text collate "C" unique,
  deaktivert boolean not null default false,
  feilforsok integer not null default 0,
  stengt_til timestamptz,
  -- Raised to end every session that the user has.
  generasjon integer not null default 0,
  sist_innlogget timestamptz
);

-- One role on one unit subtree; no unit means every unit.
create table ops.tildeling (
  id bigint generated always as identity primary key,
  brukernavn text collate "C" not null references ops.bruker,
  rolle text collate "C" not null
    check (rolle in ('registry', 'commission', 'leader', 'caseworker', 'administrator')),
  enhet_id text collate "C",
  til_dato date,
  pasienter text[] collate "C",
  check (rolle <> 'commission' or til_dato is not null),
  check (rolle = 'commission' or pasienter is null)
);
create index on ops.tildeling (brukernavn);

-- Where a grant's right to one report differs from its role's (K7.197, K7.200).
create table ops.rapportrett (
  tildeling_id bigint not null references ops.tildeling on delete cascade,
  rapport text collate "C" not null,
  rett text collate "C" not null check (rett in ('none', 'view', 'download')),
  primary key (tildeling_id, rapport)
);
