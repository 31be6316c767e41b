-- A bydel as NPR has it, in two digits. SSB's six begin with the municipality's number.
create function bydelsnummer(bydel text) returns text language sql immutable parallel safe
return case when length(bydel) <= 2 then bydel when length(bydel) in (5, 6) then right(bydel, 2) end;

-- A partner in list 8742, which NPR uses. HIS 1031 has list 8404; a code with no counterpart stays.
create function samarbeidstjeneste(kode text) returns text language sql immutable parallel safe
return case kode
  when '44' then '110' when '42' then '111' when '41' then '112' when '10' then '114' when '4' then '119'
  when '2' then '120' when '28' then '120' when '3' then '139' when '88' then '139' when '7' then '160'
  else kode
end;

-- The list that the outcomes of a pathway's event are in; null for an event that has none.
create function utfallskodeverk(hendelse text) returns text language sql immutable parallel safe
return case hendelse
  when 'C' then '9323' when 'S' then '9324' when 'U' then '9325' when 'X' then '9326' when 'H' then '9328'
end;

-- The order of a pathway's events that have the same time.
create function hendelsesrekkefolge(hendelse text) returns integer language sql immutable parallel safe
return case hendelse when 'A' then 1 when 'M' then 2 when 'P' then 3 when 'C' then 4 when 'X' then 6 else 5 end;
