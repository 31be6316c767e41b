-- The piece of a job's work that a delivery was made for, so that a try after a crash finds it.
alter table ops.leveranse add column anledning text collate "C";

-- The SHA-256 of each workbook of findings that an export has written. No other is ever replaced.
create table ops.funnfil (
  sha256 text collate "C" primary key
);

-- A keyed hash of each deleted patient's person number, to keep later messages about them out.
create table ops.slettet_nummer (
  avtrykk bytea primary key
);
