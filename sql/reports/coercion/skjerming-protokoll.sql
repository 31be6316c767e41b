/*
extends: _vedtaksprotokoll
title: Protokoll over skjerming
source: HIS 80702 I6.89 og I6.160
definition: >-
  Vedtak om skjerming som er iverksatt i perioden. Mangler iverksettelsen, gjelder vedtakstiden.
  Sluttiden er hentet fra vedtaket, ellers fra loggen. Utkast er med og er merket.
where: familie = 'S' and i_perioden(start_tid, :from_tid, :to_tid)
columns:
  utlosende_arsak: {label: Årsak, code: 9255}
  iverksatt_tid: {label: Iverksatt}
  slutt_tid: {label: Avsluttet}
  gyldig_til_tid: {label: Gjelder til}
  dager: {label: Døgn, display: data}
  logg: {label: Logg, display: below}
*/
