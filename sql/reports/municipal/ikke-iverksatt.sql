/*
extends: _saksliste
title: Innvilgede tjenester som ikke er etablert
source: HIS 80315 PL8.41
definition: >-
  Én rad for hver tjeneste som var vedtatt, men ikke startet, på periodens siste dag, og for hver innvilget
  søknad som ingen tjeneste er registrert på. Tjenester som ble avsluttet uten å starte, og personer som er døde,
  er ikke med. Periodens start har ingen betydning.
columns:
  tjeneste_id: {label: Tjeneste-id, display: data}
  lokal_tjenestetype: {label: Lokal type}
  vedtak_dato: {label: Vedtatt}
  planlagt_start_dato: {label: Skal starte}
  dager_ventet: {label: Dager ventet}
sort: [enhetsorden, saksbehandler, vedtak_dato]
empty: Alle innvilgede tjenester var etablert.
*/
select v.*, o.*, coalesce(n.navn, v.tjenestetype) as tjeneste, :until as enhet_dato
from ventende_tjenester(:until) v
join saksnavn o on o.rad_id = coalesce(v.tjeneste_id, v.soknad_id)
  and o.tabell = case when v.tjeneste_id is null then 'soknad' else 'tjeneste' end
left join tjenestenavn n on n.id = v.tjenestetype
