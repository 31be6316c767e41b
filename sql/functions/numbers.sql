-- Whether a person number has the right control digits.
-- The ASCII codes of the digits are weighted as they are, and 48 for each weight taken off after.
-- From 2032 the first control sum may leave 0-3; the second must always leave 0.
create function gyldig_personnummer(n text) returns boolean language sql immutable parallel safe
return length(n) = 11 and translate(n, '0123456789', '') = ''
  and (3 * ascii(n) + 7 * ascii(substr(n, 2)) + 6 * ascii(substr(n, 3)) + ascii(substr(n, 4))
    + 8 * ascii(substr(n, 5)) + 9 * ascii(substr(n, 6)) + 4 * ascii(substr(n, 7))
    + 5 * ascii(substr(n, 8)) + 2 * ascii(substr(n, 9)) + ascii(substr(n, 10)) - 48 * 46) % 11 <= 3
  and (5 * ascii(n) + 4 * ascii(substr(n, 2)) + 3 * ascii(substr(n, 3)) + 2 * ascii(substr(n, 4))
    + 7 * ascii(substr(n, 5)) + 6 * ascii(substr(n, 6)) + 5 * ascii(substr(n, 7))
    + 4 * ascii(substr(n, 8)) + 3 * ascii(substr(n, 9)) + 2 * ascii(substr(n, 10))
    + ascii(substr(n, 11)) - 48 * 42) % 11 = 0;

-- Whether an organisation number has nine digits and the right control digit.
create function gyldig_orgnr(n text) returns boolean language sql immutable parallel safe
return length(n) = 9 and translate(n, '0123456789', '') = ''
  and (3 * ascii(n) + 2 * ascii(substr(n, 2)) + 7 * ascii(substr(n, 3)) + 6 * ascii(substr(n, 4))
    + 5 * ascii(substr(n, 5)) + 4 * ascii(substr(n, 6)) + 3 * ascii(substr(n, 7))
    + 2 * ascii(substr(n, 8)) + ascii(substr(n, 9)) - 48 * 33) % 11 = 0;

-- A text with each valid person number in it masked.
create function uten_gyldige_personnumre(tekst text) returns text language plpgsql immutable parallel safe
set search_path from current as $$
declare
  nummer text;
begin
  for nummer in
    select (regexp_matches(tekst, '(?<![0-9])[0-9]{6}[ -]?[0-9]{5}', 'g'))[1]
    union all
    select (regexp_matches(tekst, '[0-9]{11}(?![0-9])', 'g'))[1]
  loop
    if nummer ~ '^([04][1-9]|[1256][0-9]|[37][01])([048][1-9]|[159][0-2])'
      and gyldig_personnummer(translate(nummer, ' -', '')) then
      tekst := replace(tekst, nummer, '***');
    end if;
  end loop;
  return tekst;
end $$;

-- Ids without the person numbers that they are built from, as reader.PersonNumber.masked gives
-- them. Other long numbers stay, so that the row can still be found.
create function vis_id(tekst text) returns text language sql immutable parallel safe
return case when tekst ~ '[0-9]{6}[ -]?[0-9]{5}' then uten_gyldige_personnumre(tekst) else tekst end;

-- Whether none of these columns is among a row's `urimelige_datoer`.
create function rimelig(urimelige text[], variadic kolonner text[]) returns boolean
language sql immutable parallel safe
return urimelige is null or not urimelige && kolonner;
