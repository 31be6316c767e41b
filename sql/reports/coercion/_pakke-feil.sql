/*
extends: kontrollpunkter
title: Feil og mangler i registreringen
definition: Det som bør rettes i journalen.
empty: Reglene som hadde data, fant ingen feil eller mangler.
layout: data
from: pakke_funn
where: alvor <> 'lovkontroll' and periodens
parameters:
  behandlet: omit
columns:
  melding: {label: Funn}
  kilde: {label: Kilde, display: data}
  behandlet_dato: omit
  oppfolging: omit
  sak: omit
  versjon: omit
  alvor: {label: Alvor}
*/
