/*
title: Vedtak som ikke er kontrollert
definition: >-
  Vedtak fra denne og tidligere pakker som ikke er merket som kontrollert i portalen (§§ 43, 47 og 48).
  * betyr kontrollert før, men endret etter det.
empty: Alle vedtakene er merket som kontrollert.
rules: {areas: [coercion, site]}
columns:
  pasient: {label: Pasient}
  pasient_id: {label: Pasient (id), display: data}
  eldste: {label: Eldste}
  antall: {label: Antall, display: data}
  vedtak: {label: Vedtak}
sort: [eldste, pasientrekkefolge]
*/
select pasient_id, pasient, pasientrekkefolge, bool_or(sperret) as sperret, count(*) as antall,
  min(vedtakstid)::date as eldste,
  string_agg(
    vedtak_id || case when datoer is null then '' else '*' end || ' ('
      || concat_ws(' ', vedtakstype_tekst, to_char(vedtakstid, 'DD.MM.')) || ')',
    '; ' order by vedtakstid, vedtak_id) as vedtak
from pakke_ukontrollert
group by pasient_id, pasient, pasientrekkefolge
