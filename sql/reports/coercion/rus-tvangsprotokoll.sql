/*
extends: _pasientliste
title: Protokoll over vedtak og fastholding i rusinstitusjon
source: Forskrift om rettigheter og tvang i rusinstitusjon § 12
definition: >-
  Vedtak og avgjørelser om kortvarig fastholding som er skrevet ned i perioden. Typekodene er
  Helserapports egne. Utkast er med og er merket.
empty: Ingen vedtak er registrert i tabellen rusvedtak i perioden.
parameters:
  type: {label: Type, code: rustvang, column: type}
  decided-by: {label: Besluttet av, column: besluttet_av_id}
columns:
  rusvedtak_id: {label: Vedtak}
  utkast: {label: Utkast, display: data}
  type: {label: Type (kode), display: data}
  type_tekst: {label: Type}
  vedtatt_tid: {label: Vedtatt}
  ansvarlig: {label: Besluttet av}
  iverksatt_tid: {label: Iverksatt}
  opphort_tid: {label: Opphørte}
  gyldig_til_tid: {label: Gjelder til}
  pasient_informert_tid: {label: Pasienten underrettet}
  parorende_info: {label: Pårør., code: 9257}
  begrunnelse_tekst: {label: Begrunnelse, display: below}
  pasientens_uttalelse: {label: Pasientens syn, display: below}
  om_klager: {label: Klage, display: below}
sort: [pasientrekkefolge, type, "vedtatt_tid:desc"]
sort_names: {pasient: pasientrekkefolge, vedtatt: vedtatt_tid, iverksatt: iverksatt_tid}
*/
select v.*, v.id as rusvedtak_id, p.*, vis_enhet(v.enhet_id, v.enhet_dato) as enhet,
  coalesce(kodetekst('rustvang', v.type), v.type) as type_tekst, vis_yter(v.besluttet_av_id) as ansvarlig,
  (
    select string_agg(
      concat_ws(' ',
        vis(k.framsatt_tid), '–', vis_kode('{9267}', k.klagestatus), to_char(k.avgjort_dato, 'DD.MM.YYYY')),
      '; ' order by k.framsatt_tid, k.id)
    from alle_rusklage k
    where k.rusvedtak_id = v.id and k.utkast = v.utkast and k.fjernet = v.fjernet
  ) as om_klager
from alle_rusvedtak v
left join lateral vis_pasient(v.pasient_id) p on true
where v.vedtatt_tid >= :from_tid and v.vedtatt_tid < :to_tid
