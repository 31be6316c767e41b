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

create function gyldig_orgnr(n text) returns boolean language sql immutable parallel safe
return length(n) = 9 and translate(n, '0123456789', '') = ''
  and (3 * ascii(n) + 2 * ascii(substr(n, 2)) + 7 * ascii(substr(n, 3)) + 6 * ascii(substr(n, 4))
    + 5 * ascii(substr(n, 5)) + 4 * ascii(substr(n, 6)) + 3 * ascii(substr(n, 7))
    + 2 * ascii(substr(n, 8)) + ascii(substr(n, 9)) - 48 * 33) % 11 = 0;
