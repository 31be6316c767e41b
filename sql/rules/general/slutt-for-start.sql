/*
title: Slutt ligger før start
severity: feil
table: any
source: Uttrekkets tabeller
message: "{kolonne} {verdi} ligger før {start}. Varigheten regnes ikke med i noen sum."
action: Rett start eller slutt i journalen.
examines: select from alle_rader
*/
select tabell, rad_id, kolonne, verdi, start from slutt_for_start
