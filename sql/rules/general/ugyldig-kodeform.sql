/*
title: Koden har ikke kodeverkets form
severity: feil
table: any
source: HIS 80507 K5.24-25
message: >-
  {kolonne} er «{verdi}», som ikke har formen til en kode i {kodeverk}.
action: Rett koden i journalen, eller les inn en kobling fra den lokale koden.
*/
-- Once a list is imported, ukjent-kode takes over. The Norwegian ICPC-2 has a few longer codes.
select tabell, rad_id, kolonne, uten_personnummer(verdi) as verdi, kodeverk,
  case kodeverk
    when 'ICD-10' then not icd10_form(verdi)
    when 'ICPC-2' then verdi !~ '^[-ABDFHKLNPRSTUWXYZ][0-9]{2}$'
      and verdi <> all ('{A191, A981, D991, D992, D993, D994, D995, D996, D997, D998, D999,
        R991, R992, R993, R994, R995, R996, R997, R998, R999, U891, W781}')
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
