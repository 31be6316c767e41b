/*
title: Tall til kontrollkommisjonens årsrapport
source: Psykisk helsevernforskriften 2026 § 36
definition: >-
  Sakene som kommisjonen har behandlet i perioden, slik journalen og merkene i portalen viser dem.
  Møter og besøk er ikke registrert her, og må hentes fra møteprotokollen.
audience: [commission]
parts:
  - extends: _klagetall
    title: Klager til kontrollkommisjonen
    definition: >-
      Mottatt er klager framsatt i perioden. Utfall og tid gjelder klager som ble avsluttet i perioden,
      uansett når de kom; en uten dato regnes som avsluttet dagen den kom. Tiden er kalenderdager, uten
      trukne klager. Mangler klageinstansen, regnes klager på behandling til statsforvalteren.
    where: instans = 'KK' and dato <= :to and coalesce(avsluttet_dato >= :from or dato >= :from, true)
    group:
      gjelder: {label: Klagen gjelder}
  - {extends: _dokumentkontrolltall}
  - {extends: _vernkontrolltall}
  - {extends: _forlengelsestall}
  - extends: _klagetall
    title: Klager til andre instanser
    definition: Talt på samme måte. Disse avgjør ikke kommisjonen.
    where: instans <> 'KK' and dato <= :to and coalesce(avsluttet_dato >= :from or dato >= :from, true)
    group:
      gjelder: {label: Klagen gjelder}
*/
