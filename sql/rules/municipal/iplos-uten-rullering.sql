/*
title: Avlastningen mangler svar om rullering
severity: advarsel
table: tjeneste
source: IPLOS 3.7 tjRullerende
message: >-
  IPLOS krever svar på om avlastning i institusjon gjentas etter en plan, men rullerende er tom.
action: Registrer om oppholdet er rullerende.
*/
select id as rad_id, rullerende is null as funn from tjeneste where tjenestetype = '8'
