/*
extends: _pasientliste
empty: Ingen vedtak passer til utvalget.
warning: select * from om_vedtak_uten_tid(:units, :patient) where :from > '1900-01-01'
parameters:
  type: {label: Vedtakstype, code: 9275, column: vedtakstype}
  decided-by: {label: Vedtak fattet av, column: ansvarlig_id}
columns:
  vedtak_id: {label: Vedtak}
  utkast: {label: Utkast, display: data}
  lopenummer: {label: Nr.}
  vedtakstype: {label: Kode, band: Vedtakstype}
  vedtakstype_tekst: {label: Tekst, band: Vedtakstype}
  hjemmel: {label: Grunnlag, code: 9300}
  vedtatt_tid: {label: Vedtatt}
  ansvarlig_id: {label: Faglig ansvarlig (id), display: data}
  ansvarlig: {label: Faglig ansvarlig}
  klage_tid: {label: Første klage, display: data}
  klagestatus: {label: Klagestatus, display: data}
  om_klager: {label: Klage, display: below}
sort: [pasientrekkefolge, vedtakstype, "vedtakstid:desc", vedtak_id]
sort_names:
  pasient: pasientrekkefolge
  type: vedtakstype
  vedtatt: vedtakstid
  iverksatt: start_tid
*/
select *, vedtak_utkast as utkast, vedtak_fjernet as fjernet, vedtak_sperret as sperret
from vedtaksliste
