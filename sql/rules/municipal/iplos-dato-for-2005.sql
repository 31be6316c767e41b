/*
title: Datoen er for tidlig for IPLOS
severity: feil
table: any
source: IPLOS 3.7 tjSoknadDato, tjVedtDato, tjFraDato, tjKlageMottatt og datoene i PERSONOPPL
message: >-
  {kolonne} er {verdi}, og IPLOS sletter rader med en slik dato før 2005.
action: Rett datoen. Er den riktig, avslutt den gamle registreringen og før den videre fra gjeldende vedtak eller vurdering.
*/
select tabell, id as rad_id, kolonne, verdi, verdi < '2005-01-01' as funn from iplos_dato where avgrenset
