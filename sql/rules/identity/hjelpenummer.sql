/*
title: Pasienten har bare H-nummer
severity: advarsel
table: pasient
source: HIS 80508 kap. 2.1.1.1
message: Gjeldende identitet er et H-nummer. Aktiviteten sendes til registrene uten identitet.
action: Finn fødselsnummer eller D-nummer, og registrer det i journalen.
*/
select id as rad_id, er_h_nummer as funn from pasient
