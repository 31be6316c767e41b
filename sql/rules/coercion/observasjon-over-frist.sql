/*
title: Tvungen observasjon i mer enn ti dager, eller tjue med forlengelse
severity: lovkontroll
gravity: 1
table: rettslig_grunnlag
source: psykisk helsevernloven § 3-2
message: >-
  Observasjonen fra {etablert_dato} gjaldt til {utlop}, men løp fortsatt {brudd_til}, etter {dager}
  dager.{avslag} Hadde kontrollkommisjonens leder samtykket til forlengelse, i høyst 10 dager?
action: Registrer forlengelsen eller opphøret.
examines: select from vern where vernform = 'TO'
*/
select grunnlag_id as rad_id, fra_tid::date as brudd_fra, siste_dato as brudd_til, etablert_dato,
  bortfall_tid::date - 1 as utlop, siste_dato - etablert_dato as dager,
  case bortfall when 'avslag' then ' Forlengelse ble avslått.' else '' end as avslag
from vern_uten_hjemmel
where vernform = 'TO' and bortfall in ('utlopt', 'avslag')
