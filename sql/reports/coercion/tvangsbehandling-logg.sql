/*
extends: tvangsbehandling-protokoll
title: Gjennomført behandling uten eget samtykke
source: HIS 80702 I6.110 og I6.163
definition: >-
  Hver registrering i loggen til vedtak om behandling uten eget samtykke som er iverksatt i
  perioden, i løpenummerets rekkefølge. Utkast er med og er merket.
empty: Ingen registreringer i loggen passer til utvalget.
columns:
  enhet: {label: Enhet, display: data}
  hjemmel: {label: Grunnlag, display: data}
  begrunnelse_tekst: omit
  om_gjennomforing: omit
  pasient_informert_tid: {label: Pasienten informert, display: data}
  legeundersokelse_dato: {label: Undersøkt, display: data}
  oppstart_dato: {label: Oppstart, display: data}
  gyldig_til_dato: {label: Gjelder til, display: data}
  siste_gjennomforing_dato: {label: Sist gjennomført, display: data}
  om_behandlingen: {label: Om vedtaket, display: below}
  gjennomforing_id: {label: Registrering (id), display: data}
  gjennomforing_nr: {label: Nr., band: Logg}
  gjennomfort_tid: {label: Utført, band: Logg}
  avsluttet_tid: {label: Avsluttet, band: Logg}
  utfort_av: {label: Utført av, band: Logg}
  beskrivelse: {label: Om gjennomføringen, display: below}
sort: [pasientrekkefolge, vedtakstype, "vedtakstid:desc", vedtak_id, gjennomforing_nr, gjennomfort_tid]
sort_names: {pasient: pasientrekkefolge, type: vedtakstype, vedtatt: vedtakstid, iverksatt: gjennomfort_tid}
*/
select * from gjennomforingsliste
