/*
extends: _pasientliste
title: Kontroller og frister
source: Psykisk helsevernloven §§ 3-2 og 3-8; psykisk helsevernforskriften 2026 §§ 17, 41, 44, 45 og 49
definition: >-
  Frister som faller i perioden mens vernet varer, og klager til kommisjonen som fortsatt er
  uavgjort etter to uker. Fristene regnes fra etableringen av det sammenhengende vernet.
  Tremånederskontroll og årlig forlengelse gjelder ikke for domfelte. «Ikke registrert» betyr at
  uttrekket ikke viser noen kontroll, ikke at den ikke er gjort.
empty: Ingen frister faller i perioden.
parameters:
  dager-fram: {label: Også frister så mange dager etter perioden, type: integer, default: 0}
columns:
  pasient: {label: Pasient}
  personnummer: {label: Fødselsnummer}
  pasient_id: {label: Pasient (id), display: data}
  frist: {label: Frist}
  type: {label: Type (kode), display: data}
  kontroll: {label: Hva}
  kilde: {label: Hjemmel}
  fra_dato: {label: Regnet fra}
  status: {label: Status}
  grunnlag_id: {label: Grunnlag (id), display: data}
  vedtak_id: {label: Vedtak}
sort: [frist, pasientrekkefolge, type]
*/
select f.*, p.*, vis_enhet(f.enhet_id, f.enhet_dato) as enhet, t.kontroll,
  case when f.frist < '2026-06-01' then t.for_juni_2026 else t.fra_juni_2026 end as kilde
from (
  select grunnlag_id, vedtak_id, pasient_id, enhet_id, enhet_dato, sperret, type, fra_dato, frist, status, avvik
  from frister(:to + :dager_fram)
  where frist >= :from
  union all
  select null, vedtak_id, pasient_id, enhet_id, enhet_dato, sperret, 'klage', framsatt_tid::date, frist,
    case when frist >= :now::date then 'Kommer'
      when urimelige_datoer is not null then 'Uavgjort; datoen er urimelig'
      else 'Uavgjort etter ' || (:now::date - framsatt_tid::date) || ' dager'
    end,
    frist < :now::date
  from klagesak
  where uavgjort and frist <= :to + :dager_fram and (frist >= :from or frist < :now::date)
) f
join (values
  ('observasjon', 'Tvungen observasjon går ut', 'loven § 3-2', 'loven § 3-2'),
  ('tremaneder', 'Tremånederskontroll', 'forskriften 2011 § 58', 'forskriften § 44'),
  ('anmodning', 'Anmodning om forlengelse', 'forskriften 2011 § 14', 'forskriften § 17'),
  ('arskontroll', 'Samtykke til forlengelse', 'forskriften 2011 § 59', 'forskriften § 45'),
  ('seksmaneder', 'Seksmånederskontroll av helsehjelp', null, 'forskriften § 49'),
  ('klage', 'Klage skal avgjøres', 'forskriften 2011 § 55', 'forskriften § 41')
) t (type, kontroll, for_juni_2026, fra_juni_2026) on t.type = f.type
left join lateral vis_pasient(f.pasient_id) p on true
