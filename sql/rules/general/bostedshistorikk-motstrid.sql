/*
title: To bosteder samme dag
severity: feil
table: bostedshistorikk
source: HIS 80508 kap. 2
message: Pasienten har flere rader i bostedshistorikk til og med {til_dato}, med ulikt bosted.
action: Rett eller fjern den raden som er feil.
*/
select id as rad_id, til_dato, min(bosted) over samme_dag <> max(bosted) over samme_dag as funn
from (select *, (kommunenummer, bydel)::text collate "C" as bosted from bostedshistorikk) b
window samme_dag as (partition by pasient_id, til_dato)
