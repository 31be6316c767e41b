/*
extends: _saksliste
title: Saker der fristen er passert
source: HIS 80315 PL8.38
definition: >-
  Én rad for hver søknad som på periodens siste dag var mottatt, ikke avgjort og hadde en frist før den dagen.
  Periodens start har ingen betydning.
columns:
  mottatt_dato: {label: Mottatt}
  frist: {label: Frist}
  dager_over: {label: Dager over}
sort: [enhetsorden, saksbehandler, frist]
empty: Ingen søknader hadde passert fristen.
*/
select s.*, s.id as soknad_id, o.*, coalesce(n.navn, s.tjenestetype) as tjeneste, :to - s.frist as dager_over
from uavgjorte_soknader(:to) s
join saksnavn o on o.tabell = 'soknad' and o.rad_id = s.id
left join tjenestenavn n on n.id = s.tjenestetype
where s.frist < :to
