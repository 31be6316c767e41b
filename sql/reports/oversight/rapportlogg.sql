/*
title: Rapportlogg
source: HIS 80315 PL8.29; HIS 80506 K7.199
audience: [administrator]
personal: false
definition: >-
  Hvem som har kjørt eller lastet ned hva, når og med hvilke kriterier, sammen med innlogginger, avslag
  og endringer av tilgang. Enheten er den brukeren hadde rollen sin på. Kriterier som kan peke på en
  pasient, er skjult for den som ikke har tilgang til pasienter. Loggen kan ikke endres.
parameters:
  bruker: {label: Bruker, column: bruker}
  handling: {label: Handling, column: handling, help: "For eksempel rapport, nedlasting, innlogging eller avslag."}
  emne: {label: Rapport eller annet emne, column: emne}
columns:
  id: {label: Løpenummer, display: data}
  tid: {label: Tid}
  bruker: {label: Bruker}
  rolle: {label: Rolle}
  enhet: {label: Enhet}
  handling: {label: Handling}
  emne: {label: Emne}
  antall_pasienter: {label: Pasienter vist}
  kriterier: {label: Kriterier, display: below}
sort: [id:desc]
empty: Ingen hendelser passer til utvalget.
*/
select h.id, h.tid, h.bruker, rollenavn(h.rolle) as rolle, h.enheter[1] as enhet_id,
  coalesce(e.navn, h.enheter[1]) as enhet, h.handling, h.emne, h.antall_pasienter,
  nullif(h.kriterier, '') as kriterier
from hendelseslogg h
left join alle_enhet e on e.id = h.enheter[1]
where h.tid >= :from_tid and h.tid < :to_tid
