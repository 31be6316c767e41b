/*
title: Den lokale tjenestetypen hører ikke til IPLOS-typen
severity: advarsel
table: any
source: HIS 80315 PL3.11-12, PL3.29
message: Den lokale typen {lokal} er brukt med tjeneste {tjenestetype}, men {registrert}.
action: Rett tjenestetypen, eller oppdater registeret over lokale tjenester.
*/
select b.tabell, b.id as rad_id, b.lokal, b.tjenestetype,
  coalesce('hører under ' || l.tjenestetype, 'står ikke i lokal_tjeneste') as registrert,
  l.tjenestetype is distinct from b.tjenestetype as funn
from (
  select 'soknad', id, lokal_tjenestetype, tjenestetype from soknad
  union all
  select 'soknad', id, innvilget_lokal_tjenestetype, coalesce(innvilget_tjenestetype, tjenestetype) from soknad
  union all
  select 'tjeneste', id, lokal_tjenestetype, tjenestetype from tjeneste
) b (tabell, id, lokal, tjenestetype)
left join lokal_tjeneste l on l.id = b.lokal
where b.lokal is not null and exists (select from lokal_tjeneste)
