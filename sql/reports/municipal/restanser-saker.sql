/*
extends: _saksliste
title: Saker der fristen er passert
source: HIS 80315 PL8.38
definition: >-
  Én rad for hver søknad som på periodens siste dag var mottatt, ikke avgjort og hadde en frist før den dagen.
  Søknader fra døde er ikke med. Periodens start har ingen betydning.
columns:
  mottatt_dato: {label: Mottatt}
  frist: {label: Frist}
  dager_over: {label: Dager over}
sort: [enhetsorden, saksbehandler, frist]
empty: Ingen søknader hadde passert fristen.
*/
select s.id, s.id as soknad_id, s.sak, s.pasient_id, s.enhet_id, :until as enhet_dato, s.sperret, s.saksbehandler_id,
  s.tjenestetype, s.mottatt_dato, s.frist, o.*, coalesce(n.navn, s.tjenestetype) as tjeneste,
  case when rimelig(s.urimelige_datoer, 'frist') then :until - s.frist end as dager_over
from uavgjorte_soknader(:until) s
join saksnavn o on o.tabell = 'soknad' and o.rad_id = s.id
left join tjenestenavn n on n.id = s.tjenestetype
where s.frist < :until
