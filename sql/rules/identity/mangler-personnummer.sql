/*
title: Pasienten har ikke personnummer
severity: advarsel
table: pasient
source: HIS 80507 K4.8
message: Pasienten har verken fødselsnummer, D-nummer eller hjelpenummer.
action: Registrer nummeret, eller rekvirer et felles hjelpenummer.
*/
select id as rad_id, personnummer is null as funn from pasient p
where not exists (select from meldingspasient m where m.id = p.id and not har_ide)
