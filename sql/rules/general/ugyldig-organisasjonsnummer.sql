/*
title: Organisasjonsnummeret er ugyldig
severity: advarsel
table: any
source: HIS 80508 K6.45
message: >-
  {kolonne} er «{nummer}», som ikke er ni sifre med riktig kontrollsiffer.
action: Finn nummeret i Enhetsregisteret, og rett det.
*/
select tabell, rad_id, kolonne, uten_personnummer(nummer) as nummer, not gyldig_orgnr(nummer) as funn
from (
  select 'enhet', id, 'orgnr', orgnr from alle_enhet
  union all select 'henvisning', id, 'henvist_fra_orgnr', henvist_fra_orgnr from henvisning
  union all select 'henvisning', id, 'henvist_til_orgnr', henvist_til_orgnr from henvisning
  union all select 'episode', id, 'fra_institusjon_orgnr', fra_institusjon_orgnr from episode
  union all select 'episode', id, 'til_institusjon_orgnr', til_institusjon_orgnr from episode
  union all select 'samarbeidspart', id, 'institusjon_orgnr', institusjon_orgnr from samarbeidspart
  union all select 'utfort_tjeneste', id, 'institusjon_orgnr', institusjon_orgnr from utfort_tjeneste
) o (tabell, rad_id, kolonne, nummer)
where nummer is not null
