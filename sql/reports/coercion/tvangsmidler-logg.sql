/*
extends: tvangsmidler-protokoll
title: Gjennomført bruk av tvangsmidler
source: HIS 80702 I6.101-102
definition: >-
  Hver registrering i loggen til vedtak om tvangsmidler som er fattet i perioden, i løpenummerets
  rekkefølge. Utkast er med og er merket.
empty: Ingen registreringer i loggen passer til utvalget.
columns:
  enhet: {label: Enhet, display: data}
  hjemmel: {label: Grunnlag, display: data}
  begrunnelse_tekst: omit
  logg: omit
  timer: omit
  varighet: omit
  gyldig_til_tid: {label: Gjelder til, display: data}
  gjennomforing_id: {label: Registrering (id), display: data}
  gjennomforing_nr: {label: Nr., band: Logg}
  gjennomfort_tid: {label: Tidspunkt, band: Logg}
  avsluttet_tid: {label: Avsluttet, band: Logg, display: data}
  endring: {label: Kode, band: Logg, code: 9272}
  utfort_av: {label: Utført av, band: Logg}
  beskrivelse: {label: Om gjennomføringen, display: below}
sort: [pasientrekkefolge, vedtakstype, "vedtakstid:desc", vedtak_id, gjennomforing_nr, gjennomfort_tid]
sort_names: {pasient: pasientrekkefolge, type: vedtakstype, vedtatt: vedtakstid, iverksatt: gjennomfort_tid}
*/
select * from gjennomforingsliste
