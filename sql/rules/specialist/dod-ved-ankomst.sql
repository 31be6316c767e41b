/*
title: Pasienten var død ved ankomst
severity: advarsel
table: episode
source: HIS 1031 element 2150
message: inntilstand er 2 (død ved ankomst). Slike episoder skal ikke rapporteres.
action: Rett inntilstanden, eller ta episoden ut av uttrekket.
*/
select id as rad_id, inntilstand = '2' as funn from episode where inntilstand is not null
