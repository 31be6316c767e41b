/*
title: Koden finnes ikke i kodeverket
severity: feil
table: any
source: HIS 80507 K5.24-25
message: "{kolonne} har koden «{verdi}», som ikke finnes i kodeverk {kodeverk}."
action: Rett koden i journalen, eller les inn et nyere kodeverk eller en kobling fra den lokale koden.
examines: select from alle_enhet union all select from alle_rader
*/
select tabell, rad_id, kolonne, uten_personnummer(verdi) as verdi, kodeverk from ukjent_kode
