/*
title: Forlengelser
definition: >-
  Anmodninger om forlengelse som er sendt i perioden, og de som er avgjort i den. En som har utfall,
  men ingen dato for det, regnes som avgjort dagen den ble sendt.
empty: Ingen anmodninger om forlengelse er registrert i perioden.
where: dato <= :to and coalesce(avgjort_dato >= :from or dato >= :from, true)
group:
  vern: {label: Forlengelse av}
columns:
  anmodninger: {label: Mottatt, count: dato >= :from}
  avgjort: {label: Avgjort, count: avgjort}
  samtykke: {label: Som det ble bedt om, band: Utfall, count: avgjort and utfall = 'SSF'}
  kortere: {label: For kortere tid, band: Utfall, count: avgjort and utfall = 'SKV'}
  avslatt: {label: Avslått, band: Utfall, count: avgjort and utfall = 'FAV'}
  uavgjort: {label: Uavgjort ved slutten, count: "coalesce(avgjort_dato > :to, true)"}
*/
select f.id, f.pasient_id, f.enhet_id, f.enhet_dato, f.sperret, f.anmodet_dato as dato, f.utfall, a.avgjort_dato,
  coalesce(a.avgjort_dato between :from and :to, false) as avgjort,
  case d.vernform
    when 'TO' then 'Tvungen observasjon' when 'TPH' then 'Tvungent psykisk helsevern (§ 45)'
    else 'Uten kjent vern'
  end as vern
from forlengelse f
left join (
  select distinct on (f.id) f.id, g.vernform
  from forlengelse f
  join grunnlag g on g.pasient_id = f.pasient_id and g.vernform in ('TO', 'TPH') and g.fra_tid::date <= f.anmodet_dato
  order by f.id, g.fra_tid desc
) d using (id)
cross join lateral (
  select coalesce(f.avgjort_dato, case when f.utfall is not null then f.anmodet_dato end)
) a (avgjort_dato)
