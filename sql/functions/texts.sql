-- `uten_hemmeligheter`, but quick for the many who have no secret. As a subquery in each text column,
-- the test would make the views several times slower to plan.
create function fritekst(tekst text, pasient text) returns text
language sql stable strict parallel safe security definer
return case
  when exists (select from derived.hemmelig where pasient_id = pasient collate "C") then uten_hemmeligheter(tekst, pasient)
  else tekst
end;
