/*
extends: _spesialist
title: Epikrisetid
definition: >-
  Hvor raskt epikrisen sendes etter utskrivning. Etter den nasjonale indikatoren. Innleggelser som sluttet i perioden,
  på posten som skrev ut, uten dem der pasienten døde eller ikke samtykket til at epikrise sendes. Dagbehandling er
  ikke med. Tiden er kalenderdager fra utskrivning til epikrisen ble sendt, også når det skjedde etter perioden, men
  ikke etter nå. En utskrivning uten epikrisedato er med i nevneren, også når de sju dagene ennå ikke er ute.
columns:
  utskrivninger: {label: Utskrivninger, count: "true"}
  innen_1_dag: {label: Sendt innen 1 dag, count: dager <= 1}
  andel_innen_1_dag: {label: Andel innen 1 dag, share: [innen_1_dag, utskrivninger]}
  innen_7_dager: {label: Sendt innen 7 dager, count: dager <= 7}
  andel_innen_7_dager: {label: Andel innen 7 dager, share: [innen_7_dager, utskrivninger]}
  frist_loper: {label: Kan ennå sendes innen 7 dager, count: dager is null and dato + 7 >= :today}
chart: {kind: bar, title: Andel epikriser sendt i tide, category: enhet, series: [andel_innen_1_dag, andel_innen_7_dager]}
*/
select id, pasient_id, enhet_id, sperret, ut_tid::date as dato, ut_tid::date as enhet_dato,
  case when epikrise_dato <= :today and rimelig(urimelige_datoer, 'epikrise_dato')
    then epikrise_dato - ut_tid::date
  end as dager
from utskrivning
where ut_tid >= :from_tid and ut_tid < :to_tid and ut_tid <= :now and not dod
  and epikrise_samtykke is distinct from '4'
