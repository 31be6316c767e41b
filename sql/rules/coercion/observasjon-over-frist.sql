/*
title: Tvungen observasjon i mer enn ti dager, eller tjue med forlengelse
severity: lovkontroll
table: rettslig_grunnlag
source: psykisk helsevernloven § 3-2
message: >-
  Observasjonen fra {etablert_dato} har vart i {dager} dager. Grensen er {grense}. Har
  kontrollkommisjonens leder samtykket til forlengelse, i høyst 10 dager?
action: Registrer forlengelsen eller opphøret.
*/
select grunnlag_id as rad_id, etablert_dato, til_dato - etablert_dato as dager, grense,
  til_dato - etablert_dato > grense as funn
from vern, lateral (select least(greatest(forlenget_til_dato - etablert_dato, 10), 20) as grense) g
where vernform = 'TO'
