/*
title: Henvisningen kan ikke ligge i den oppgitte perioden
severity: feil
table: henvisning
source: NPR ord 53.1.3, Henvisningsperiode
message: >-
  henvisningsperiode_id viser til {periode}, som gjelder en annen pasient eller selv ligger i en
  annen henvisnings periode.
action: >-
  Vis til den av pasientens henvisninger som åpnet perioden.
*/
select h.id as rad_id, f.id as periode, f.pasient_id <> h.pasient_id or f.henvisningsperiode_id <> f.id as funn
from henvisning h
join henvisning f on f.id = h.henvisningsperiode_id
