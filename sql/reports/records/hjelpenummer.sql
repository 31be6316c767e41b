/*
title: Hjelpenummer som er eller har vært i bruk
source: HIS 80508 K6.63
audience: [registry, caseworker]
definition: >-
  Én rad for hver pasientpost med H-nummer eller FH-nummer. Nummeret er i bruk når det er personens gjeldende
  identitet, og tidligere i bruk når posten er slått sammen med en annen. Et nummer som er skrevet over i samme
  post, lagres ikke og kan ikke vises. Med enhet listes de som har noe registrert der.
parameters:
  bruk: {label: Bruk, choices: [gjeldende, tidligere], column: bruk}
columns:
  post_id: {label: Pasientpost}
  hjelpenummer: {label: Hjelpenummer}
  i_bruk: {label: I bruk}
  pasient_id: {label: Pasient-id}
  navn: {label: Navn}
  erstattet_av: {label: Erstattet av}
sort: [bruk, navn, post_id]
empty: Ingen hjelpenummer er eller har vært i bruk.
*/
select i.id as post_id, i.pasient_id, p.navn, i.id = i.pasient_id as i_bruk,
  case when i.id = i.pasient_id then 'gjeldende' else 'tidligere' end as bruk,
  i.personnummer || case when i.er_h_nummer then ' (H-nummer)' else ' (FH-nummer)' end as hjelpenummer,
  case when i.id <> i.pasient_id then p.ident end as erstattet_av, i.sperret
from identitet i
join pasient p on p.id = i.pasient_id
where i.personnummer is not null and (i.er_h_nummer or '12' in (i.nummertype, nummertype(i.personnummer)))
