/*
extends: skjerming-protokoll
title: Gjennomført skjerming
source: HIS 80702 I6.94-95
definition: >-
  Hver registrering i loggen til vedtak om skjerming som er iverksatt i perioden, i løpenummerets
  rekkefølge. Utkast er med og er merket.
empty: Ingen registreringer i loggen passer til utvalget.
columns:
  enhet: {label: Enhet, display: data}
  hjemmel: {label: Grunnlag, display: data}
  begrunnelse_tekst: omit
  logg: omit
  dager: omit
  slutt_tid: omit
  om_arsak: {label: Årsak i tekst, display: data}
  iverksatt_tid: {label: Iverksatt, display: data}
  gjennomforing_id: {label: Registrering (id), display: data}
  gjennomforing_nr: {label: Nr., band: Logg}
  gjennomfort_tid: {label: Startet, band: Logg}
  avsluttet_tid: {label: Avsluttet, band: Logg}
  utfort_av: {label: Utført av, band: Logg}
  beskrivelse: {label: Om gjennomføringen, display: below}
sort: [pasientrekkefolge, vedtakstype, "vedtakstid:desc", vedtak_id, gjennomforing_nr, gjennomfort_tid]
sort_names: {pasient: pasientrekkefolge, type: vedtakstype, vedtatt: vedtakstid, iverksatt: gjennomfort_tid}
*/
select * from gjennomforingsliste
