/*
extends: _vedtaksprotokoll
title: Protokoll over behandling uten eget samtykke
source: HIS 80702 I6.103-104
definition: >-
  Vedtak om undersøkelse og behandling uten eget samtykke som er iverksatt i perioden. Mangler
  iverksettelsen, gjelder vedtakstiden. Utkast er med og er merket.
where: familie = 'B' and i_perioden(start_tid, :from_tid, :to_tid)
columns:
  pasient_informert_tid: {label: Pasienten informert}
  oppstartsforutsetning: {label: Vilkår, code: [9263, 9264]}
  legeundersokelse_dato: {label: Undersøkt}
  oppstart_dato: {label: Oppstart}
  gyldig_til_dato: {label: Gjelder til}
  annen_behandlingsform: {label: Annen behandlingsform, display: below}
  om_gjennomforing: {label: Logg, display: below}
*/
