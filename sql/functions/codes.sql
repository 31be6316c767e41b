-- Whether a code has the form of the Norwegian ICD-10, in any case, with or without the stop.
create function icd10_form(kode text) returns boolean language sql immutable parallel safe
return kode ~* '^[A-Z][0-9][0-9NST](\.?([0-9X][0-9A-Z]?|[0-9]{3}))?$';

-- A code as the classification prints it: F32.1, I21.0a, X6n.0.
create function icd10_skrivemate(kode text) returns text language sql immutable parallel safe
return rtrim(upper(left(kode, 1))
  || overlay(lower(substr(replace(kode, '.', ''), 2)) placing '.' from 3 for 0), '.');

-- A key that is the same for every way of writing one diagnosis code.
create function kodenokkel(kode text) returns text language sql immutable parallel safe
return upper(replace(kode, '.', ''));
