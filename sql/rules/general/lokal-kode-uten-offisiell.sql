/*
title: En lokal kode kan ikke gjøres om til en offisiell
severity: feil
table: any
source: HIS 80507 K5.25
message: >-
  {kolonne} har den lokale koden «{verdi}», som ikke er koblet til noen kode i kodeverk
  {kodeverk}.
action: Les inn en kobling til en offisiell kode, eller bruk en offisiell kode i journalen.
examines: select from kodekart
*/
select * from lokal_kode_uten_offisiell
