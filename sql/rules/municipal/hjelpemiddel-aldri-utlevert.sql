/*
title: Hjelpemiddelet er levert tilbake uten å være utlevert
severity: advarsel
table: hjelpemiddel
source: HIS 80315 PL4.31
message: Hjelpemiddelet ble levert tilbake {innlevert_dato}, men har ingen dato for utlevering.
action: Registrer utleveringen.
*/
select id as rad_id, innlevert_dato, utlevert_dato is null as funn from hjelpemiddel where innlevert_dato is not null
