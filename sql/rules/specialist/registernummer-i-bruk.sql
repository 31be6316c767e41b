/*
title: To har samme nummer hos registeret
severity: feil
table: any
source: NPR ord 53.1.3, pasientNr og enhetID
message: >-
  Nummeret i {kolonne} brukes også av {annen} ved samme institusjon.
action: >-
  Rett nummeret i uttrekket. Er to journaler samme person, slå dem sammen med samme_som_id.
examines: select from nummeroversikt where oppgitt is not null limit 1
*/
with plassert as (
  select distinct n.*, i.orgnr
  from nummeroversikt n
  left join pasient_enhet p on n.tabell = 'pasient' and p.pasient_id = n.rad_id
  join enhet_institusjon i on i.enhet_id = case n.tabell when 'enhet' then n.rad_id else p.enhet_id end
  where n.gjeldende is not null
), delt as (
  select *, min(rad_id) over samme as forste, max(rad_id) over samme as siste
  from plassert
  window samme as (partition by register, tabell, orgnr, gjeldende)
)
-- The one that the registry already knows by the number is not at fault.
select distinct on (register, tabell, rad_id) tabell, rad_id, kolonne, case rad_id when forste then siste else forste end as annen
from delt
where forste <> siste and not produksjon
order by register, tabell, rad_id
