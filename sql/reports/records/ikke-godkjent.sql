/*
title: Registreringer som ikke er godkjent
source: HIS 80507 K3.73
audience: [registry, caseworker]
definition: >-
  Én rad for hvert utkast (status 11, 15 eller 21, eller en ukjent status) i alle tabeller. Utkast telles ikke i
  statistikk og sendes ikke til registrene, og det gjør heller ikke radene under dem. Uttrekket sier ikke når et
  utkast ble skrevet, så perioden og fristen regnes fra den første datoen i raden. Utkast uten dato er alltid med.
parameters:
  frist: {label: Bare eldre enn så mange dager, type: integer}
  tabell: {label: Tabell, type: codes, column: tabell}
columns:
  pasient_id: {label: Pasient-id}
  navn: {label: Navn}
  ident: {label: Fødselsnummer}
  enhet_id: {label: Enhets-id, display: data}
  enhet: {label: Enhet}
  tabell: {label: Tabell}
  rad_id: {label: Rad}
  revisjon: {label: Revisjon, display: data}
  kilde: {label: Kilde, display: data}
  status: {label: Status, code: 9202}
  dato: {label: Dato}
  dager: {label: Dager siden}
sort: [navn, pasient_id, dato, tabell, rad_id]
empty: Ingen registreringer venter på godkjenning.
*/
select r.pasient_id, p.navn, p.ident, r.enhet_id,
  e.navn as enhet, r.tabell, r.id as rad_id, r.revisjon, r.kilde, r.status, r.dato,
  :now::date - r.dato as dager, r.sperret
from alle_rader r
left join pasient p on p.id = r.pasient_id
left join enhet e on e.id = r.enhet_id
where r.status not in ('51', '91', '81', '83') and r.utkast and not r.fjernet
  and (r.dato is null or r.dato between :from and :to and (:frist is null or :now::date - r.dato > :frist))
  and (:units is null or r.enhet_id = any(:units)
    or r.enhet_id is null and r.pasient_id in (select pasient_id from pasient_enhet where enhet_id = any(:units)))
