/*
title: Ernæringsrisiko eller -plan uten kartlegging
severity: advarsel
table: personopplysning
source: IPLOS 3.7 poErnKartlagt, poErnRisiko, poErnPlan
message: Personen har ernæringsrisiko eller ernæringsplan, men ernaering_kartlagt er {ernaering_kartlagt}.
action: Registrer kartleggingen som vurderingen bygger på.
*/
select id as rad_id, ernaering_kartlagt, ernaering_kartlagt is distinct from '1' as funn
from personopplysning
where '1' in (ernaering_risiko, ernaering_plan)
