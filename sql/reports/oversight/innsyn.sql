/*
title: Innsyn i pasientopplysninger
source: HIS 80506 K7.113-114, K7.195
audience: [registry]
shows_blocked: [patient, sperrede=ja]
definition: >-
  Hvem som har sett hvilke pasienter. Hver visning på skjerm eller i en fil er én rad. Velg en pasient for å se hvem som
  har fått se opplysningene, eller en bruker for å se hvilke pasienter brukeren har fått se. En visning
  under en tidligere identitet regnes som den nåværende pasientens. En pasient som har sperret journalen,
  er med når du velger pasienten, eller bare visninger av sperrede opplysninger.
parameters:
  bruker: {label: Bruker, column: bruker}
  sperrede: {label: Bare visninger av sperrede opplysninger, choices: [nei, ja], default: nei}
columns:
  hendelse_id: {label: Løpenummer, display: data}
  tid: {label: Tid}
  bruker: {label: Bruker}
  rolle: {label: Rolle}
  handling: {label: Handling}
  emne: {label: Rapport}
  pasient_id: {label: Pasient-id}
  navn: {label: Navn}
  sperret_vist: {label: Sperrede opplysninger vist}
sort: [hendelse_id:desc, pasient_id]
empty: Ingen visninger passer til utvalget.
*/
select i.hendelse_id, i.tid, i.bruker, rollenavn(i.rolle) as rolle, i.handling, i.emne, i.pasient_id,
  p.navn, i.sperret as sperret_vist, p.sperret
from innsynslogg i
left join pasient p on p.id = i.pasient_id
where i.tid >= :from_tid and i.tid < :to_tid and (i.sperret or :sperrede = 'nei')
