/*
title: Forløpet mangler start
severity: advarsel
table: pakkeforlop
source: kodeverk 9329, kode 105
message: >-
  Forløpet har ingen hendelse av type A til og med startdatoen {startdato}. Uten start regner NPR
  ikke ut forløpstider.
action: >-
  Registrer starten, også når forløpet er overtatt fra en annen institusjon, eller rett datoen.
*/
select f.id as rad_id, f.startdato, coalesce(a.tid::date > f.startdato, true) as funn
from pakkeforlop f
left join (select pakkeforlop_id, min(tid) as tid from forlopshendelse where type = 'A' group by 1) a
  on a.pakkeforlop_id = f.id
