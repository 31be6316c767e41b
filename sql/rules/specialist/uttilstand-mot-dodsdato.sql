/*
title: Utskrevet som død, men dødsdatoen er en annen
severity: advarsel
table: episode
source: HIS 1031 element 2154
message: Pasienten er skrevet ut som død {ut_tid}, men dødsdatoen er {dodsdato}.
action: Rett uttilstanden eller dødsdatoen.
*/
select e.id as rad_id, e.ut_tid, p.dodsdato,
  p.dodsdato is null or p.dodsdato > e.ut_tid::date as funn
from episode e
join pasient p on p.id = e.pasient_id
where e.uttilstand in ('2', '3')
  and not (select mangler_i_melding('NPR_ORD', 'pasient', 'dodsdato'))
