/*
title: Koden har ikke kodeverkets form
severity: feil
table: any
source: HIS 80507 K5.24-25
message: >-
  {kolonne} er «{verdi}», som ikke har formen til en kode i {kodeverk}.
action: Rett koden i journalen, eller les inn en kobling fra den lokale koden.
*/
-- Once a list is imported, ukjent-kode takes over. The Norwegian ICD-10 has categories such as X6n.
select tabell, rad_id, kolonne, uten_personnummer(verdi) as verdi, kodeverk,
  case kodeverk
    when 'ICD-10' then verdi !~ '^[A-Z][0-9][0-9nN](\.?[0-9]{1,3})?$'
    when 'ICPC-2' then verdi !~ '^[-ABDFHKLNPRSTUWXYZ][0-9]{2}$'
    else verdi !~ '^[0-9]{4}$'
  end as funn
from (
  select * from klassifikasjonskode
  union all select 'pasient', id, 'kommunenummer', kommunenummer, '3402' from identitet
  union all select 'enhet', id, 'kommunenummer', kommunenummer, '3402' from alle_enhet
  union all select 'episode', id, 'bostedskommune', bostedskommune, '3402' from episode
  union all select 'henvisning', id, 'bostedskommune', bostedskommune, '3402' from henvisning
) k
where verdi is not null and kodeverk not in (select distinct kodeverk from kode)
