/*
title: To ulike skårer samme dag
severity: advarsel
table: funksjon
source: HIS 80315 PL4.22
message: Variabel {variabel} har både skår {lavest} og {hoyest} den {dato}.
action: Fjern vurderingen som er feil. Inntil da brukes den med høyest id.
*/
select id as rad_id, variabel, dato, min(verdi) over dag as lavest, max(verdi) over dag as hoyest,
  min(verdi) over dag <> max(verdi) over dag as funn
from funksjon
window dag as (partition by pasient_id, variabel, dato)
