/*
title: Institusjonens organisasjonsnummer er ugyldig
severity: feil
table: any
source: IPLOS 3.7 tjInstOrgnr, dgInstOrgnr
message: Organisasjonsnummeret {vist} har ikke ni siffer med riktig kontrollsiffer.
action: Rett institusjonens organisasjonsnummer.
*/
-- A longer value is not quoted, since it may be a person number in the wrong column.
select tabell, id as rad_id, not gyldig_orgnr(orgnr) as funn,
  case when length(orgnr) <= 9 then orgnr else 'på ' || length(orgnr) || ' siffer' end as vist
from (
  select 'tjeneste', id, institusjon_orgnr from tjeneste where institusjon_orgnr is not null
  union all
  select 'dogntilbud', id, institusjon_orgnr from dogntilbud
) t (tabell, id, orgnr)
