/*
title: IPLOS kan ikke lese årstallet
severity: advarsel
table: any
source: IPLOS 3.7 DatoType
message: >-
  {kolonne} er {verdi}, men IPLOS leser bare årstall fra 1900 til 2099.
action: Rett årstallet, eller la en sluttdato som ikke er kjent, stå tom.
examines: select from iplos_sak
*/
select tabell, id as rad_id, kolonne, verdi
from iplos_dato
where verdi not between '1900-01-01' and '2099-12-31' and verdi <> '9999-12-31'
