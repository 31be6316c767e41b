/*
title: Raden viser til noe som ikke finnes
severity: feil
table: any
source: HIS 80507 K3.94-95
message: "{kolonne} viser til «{verdi}», som ikke finnes i tabellen {mal}."
action: Ta med den manglende raden i neste uttrekk, eller rett koblingen i journalen.
examines: select from noe_lagret
*/
select tabell, rad_id, kolonne, uten_personnummer(verdi) as verdi, mal from ukjent_referanse
