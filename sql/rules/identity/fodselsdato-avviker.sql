/*
title: Fødselsdatoen stemmer ikke med nummeret
severity: advarsel
table: pasient
source: HIS 80508 K6.19
message: Fødselsdatoen er en annen enn datoen i fødselsnummeret.
action: Kontroller begge mot Folkeregisteret. Den sanne datoen kan være en annen enn nummerets.
*/
select id as rad_id,
  left(personnummer, 6) not in (
    to_char(fodselsdato, 'DDMMYY'),
    -- A synthetic number has 80 added to its month.
    lpad((to_char(fodselsdato, 'DDMMYY')::integer + 8000)::text, 6, '0')) as funn
from identitet
where nummertype(personnummer) = '1' and fodselsdato is not null
