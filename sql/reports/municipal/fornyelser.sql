/*
extends: _saksliste
title: Vedtak som skal fornyes
source: HIS 80315 PL8.40
definition: >-
  Én rad for hvert vedtak med en dato for fornying i perioden. Avslag er ikke med, og heller ikke vedtak for
  personer som døde før datoen.
columns:
  vedtak_dato: {label: Vedtatt}
  fornyes_dato: {label: Skal fornyes}
sort: [enhetsorden, saksbehandler, fornyes_dato]
empty: Ingen vedtak skal fornyes i perioden.
*/
select s.*, o.*, coalesce(n.navn, s.tjenestetype) as tjeneste
from (
  select id, id as soknad_id, sak, pasient_id, enhet_id, saksbehandler_id, sperret, vedtak_dato, fornyes_dato,
    fornyes_dato as enhet_dato,
    coalesce(gitt_tjenestetype, tjenestetype) as tjenestetype
  from soknadssak
  where fornyes_dato between :from and :to and utfall is distinct from 'avslatt'
) s
join saksnavn o on o.tabell = 'soknad' and o.rad_id = s.id
left join tjenestenavn n on n.id = s.tjenestetype
where o.dodsdato is null or o.dodsdato >= s.fornyes_dato
