-- What IPLOS 3.7 asks beyond 3.5.
alter table store.personopplysning
  add venteliste text collate "C",
  add venteliste_dato date,
  add heldogns text collate "C",
  add habilitering text collate "C",
  add habilitering_dato date;

-- The value of tjVedtak that each IPLOS delivery gave a grant, as read from its archived message.
create table ops.iplos_vedtakskode (
  leveranse_id integer primary key references ops.leveranse,
  innvilget text collate "C" not null
);

-- How the delivery's volume had fallen since the last that left, if sharply.
alter table ops.leveranse add volumfall text;

-- Fetching what is left after a deletion is `hentet`, which does not count as having left.
-- The registry's verdict is an event with a remark. So is the removal of deleted records from the
-- archive's copy, with the hash of what was left and the number of its first piece.
alter table ops.leveranse_hendelse
  drop constraint leveranse_hendelse_hendelse_check,
  add check (hendelse in ('skrevet', 'sendt', 'slettet', 'redigert', 'hentet', 'godkjent', 'feil meldt', 'avvist')),
  add merknad text,
  add sha256 text collate "C",
  add forste_del integer;
