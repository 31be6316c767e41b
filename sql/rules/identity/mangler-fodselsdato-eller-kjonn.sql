/*
title: Fødselsdato eller kjønn mangler
severity: advarsel
table: pasient
source: HIS 80506 kap. 6.2; HIS 1046 Th1.34
message: >-
  Pasienten mangler {mangler}. Det leses ikke ut av personnummeret, og kontroller som bygger på
  det, kan ikke gjøres.
action: Registrer opplysningen i journalen, og ta den med i uttrekket.
*/
select id as rad_id,
  concat_ws(' og ', case when fodselsdato is null then 'fødselsdato' end,
    case when kjonn is null then 'kjønn' end) as mangler,
  fodselsdato is null or kjonn is null as funn
from pasient
