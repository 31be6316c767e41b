/*
title: Antall overdoser mangler
severity: advarsel
table: overdose
source: HIS 1031 kap. 5.2.5.5
message: Antall overdoser er ikke oppgitt.
action: Fyll det ut i journalen, med koden for ukjent der svaret ikke er kjent.
*/
select id as rad_id, antall is null as funn from overdose
