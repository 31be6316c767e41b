/*
title: Bostedskommunen mangler
severity: advarsel
table: pasient
source: HIS 80508 K6.12
message: Pasienten har ikke kommunenummer.
action: Registrer bostedskommunen i journalen.
*/
select id as rad_id, kommunenummer is null as funn from pasient p
where not exists (select from meldingspasient m where m.id = p.id and not har_hovedmelding)
