/*
title: Oppslag på registerets pasientnummer
definition: >-
  Hvem et pasientNr (NPR) eller pePeID (IPLOS) i registerets tilbakemelding gjelder, eller hvilke numre
  en pasient er meldt med. Oppgi enten nummeret eller pasienten. Et nummer som er tatt over fra et
  tidligere system, står uten leveranse til det er sendt herfra. To virksomheter kan ha gitt samme
  nummer til hver sin pasient.
source: NPR ord 53.1.3 pasientNr; IPLOS 3.7 pePeID
audience: [registry]
empty: Ingen treff. Oppgi et nummer som er sendt, eller en pasient som er meldt.
parameters:
  nummer: {label: Registerets nummer, type: text, help: Nummeret som står i registerets tilbakemelding}
columns:
  register: {label: Register}
  nummer: {label: Nummer}
  pasient_id: {label: Pasient-id}
  navn: {label: Navn}
  ident: {label: Fødselsnummer}
  sendt_som_id: {label: Meldt under pasient-id, display: data}
  avsender_id: {label: Avsender}
  leveranse: {label: Tatt i bruk i leveranse}
sort: [pasient_id, register, "leveranse:desc"]
*/
select upper(r.register) as register, r.nummer, r.pasient_id, p.navn, p.ident, r.sendt_som_id,
  r.avsender_id, r.leveranse_id as leveranse, r.sperret
from meldt_pasientnummer r
left join pasient p on p.id = r.pasient_id
where coalesce(:nummer, :patient) is not null
  and (:nummer is null or r.nummer = btrim(:nummer)) and (:patient is null or r.pasient_id = :patient)
  and (:units is null or r.pasient_id in (select pasient_id from pasient_enhet where enhet_id = any(:units)))
