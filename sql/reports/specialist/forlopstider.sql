/*
extends: _spesialist
title: Forløpstider i pakkeforløp
definition: >-
  Kalenderdager i tre faser av de nasjonale pasientforløpene: fra start til første fremmøte, derfra til første kliniske
  beslutning, og derfra til første evaluering. En fase hører til perioden den begynte i, og følges fram til nå.
  Andelen er av fasene som er fullført, og av dem som har vart lenger enn grensen uten å bli det. En fase som ennå er
  innenfor grensen, eller der forløpet ble avsluttet eller pasienten døde innen den, er utenfor andelen. De anbefalte
  tidene varierer med forløp og omsorgsnivå, så velg grense og forløp selv.
source: NPR pak 53.1.3
parameters:
  type: {label: Forløp, type: codes, code: 9321, column: type}
  grense: {label: Grense i dager, type: integer, default: 42}
columns:
  forlop: {label: Forløp, band: Start til fremmøte, count: fase = 'M'}
  median_til_fremmote: {label: Median dager, band: Start til fremmøte, median: dager, where: fase = 'M'}
  beslutning_kjent: {label: Fullført eller over grensen, band: Fremmøte til beslutning, count: fase = 'C' and kjent}
  beslutning_innen: {label: Innen grensen, band: Fremmøte til beslutning, count: fase = 'C' and dager <= :grense}
  andel_beslutning: {label: Andel, band: Fremmøte til beslutning, share: [beslutning_innen, beslutning_kjent]}
  median_til_beslutning: {label: Median dager, band: Fremmøte til beslutning, median: dager, where: fase = 'C'}
  evaluering_kjent: {label: Fullført eller over grensen, band: Beslutning til evaluering, count: fase = 'E' and kjent}
  evaluering_innen: {label: Innen grensen, band: Beslutning til evaluering, count: fase = 'E' and dager <= :grense}
  andel_evaluering: {label: Andel, band: Beslutning til evaluering, share: [evaluering_innen, evaluering_kjent]}
  median_til_evaluering: {label: Median dager, band: Beslutning til evaluering, median: dager, where: fase = 'E'}
chart: {kind: bar, title: Andel innen grensen, category: enhet, series: [andel_beslutning, andel_evaluering]}
empty: Ingen fase i et pakkeforløp begynte i perioden.
*/
with hendelse as (
  select pakkeforlop_id as id, min(tid) filter (where type = 'M')::date as fremmote,
    min(tid) filter (where type = 'C')::date as beslutning, min(tid) filter (where type = 'E')::date as evaluering,
    min(tid) filter (where type = 'X')::date as avsluttet
  from forlopshendelse
  where tid <= :now and urimelige_datoer is null and type in ('M', 'C', 'E', 'X')
  group by 1
)
select f.id || ' ' || d.fase as id, f.pasient_id, f.enhet_id, f.sperret, f.type, d.fase, d.fra as dato,
  greatest(f.startdato, d.fra) as enhet_dato, case when d.til >= d.fra then d.til - d.fra end as dager,
  coalesce(d.til >= d.fra, least(:today, h.avsluttet, p.dodsdato) - d.fra > :grense) as kjent
from pakkeforlop f
left join hendelse h using (id)
left join person p on p.id = f.pasient_id and p.dodsdato is not null
cross join lateral (values
  ('M', f.startdato, h.fremmote), ('C', h.fremmote, h.beslutning), ('E', h.beslutning, h.evaluering)
) d (fase, fra, til)
where d.fra between :from and :until and f.urimelige_datoer is null
