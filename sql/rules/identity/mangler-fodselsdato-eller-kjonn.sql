/*
title: Fødselsdato eller kjønn mangler
severity: advarsel
table: pasient
source: HIS 80506 kap. 6.2; HIS 1046 Th1.34
message: >-
  Pasienten mangler {mangler}. Det leses ikke ut av personnummeret, og kontroller som bygger på
  det, kan ikke gjøres.
action: Registrer opplysningen i journalen, og ta den med i uttrekket. Uten fødselsår får NPR året 1900.
*/
-- A year of birth is enough, since it is all that the registries' messages have.
select id as rad_id,
  concat_ws(' og ', case when uten_fodsel then 'fødselsdato' end,
    case when kjonn is null then 'kjønn' end) as mangler,
  uten_fodsel or kjonn is null as funn
from pasient p, lateral (select fodselsdato is null and fodselsaar is null as uten_fodsel) f
where not exists (select from meldingspasient m where m.id = p.id and not har_hovedmelding)
