/*
title: Registreringen er datert fram i tid
severity: advarsel
table: any
source: IPLOS 3.7 DatoType
message: >-
  {kolonne} er {hendt_dato}, som ennå ikke har vært.
action: Kontroller datoen, særlig årstallet.
*/
select tabell, id as rad_id, kolonne, dato as hendt_dato, dato > :now::date as funn
from kommunal_hendelse
where tabell <> 'dogntilbud'
union all
select 'soknad', id, 'vedtak_dato', vedtak_dato, vedtak_dato > :now::date from soknad where vedtak_dato is not null
