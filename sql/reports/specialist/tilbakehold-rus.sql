/*
extends: _spesialist
title: Tilbakehold i rusbehandling
definition: >-
  Hvor mange som holdes tilbake i rusbehandling, og hvor lenge. Rettslige grunnlag for tilbakehold som gjaldt i
  perioden, fram til nå og ikke etter pasientens død: uten samtykke etter § 10-2 (LP7.2 og LP7.3), av gravide etter §
  10-3 (LP7.4 og LP7.5), og etter eget samtykke etter § 10-4 (LP7.1, LP7.6 og LP7.7). Døgn er midnatter under
  tilbakehold, høyst ett per pasient og natt, på grunnlaget som startet først. Et tilbakehold er nytt når det startet
  i perioden og ikke samme dag som, eller under, et annet. Hver pasient telles én gang per rad og én gang i summen.
source: helse- og omsorgstjenesteloven §§ 10-2 til 10-4
columns:
  pasienter: {label: I alt, band: Pasienter, distinct: pasient_id}
  pasienter_10_2: {label: § 10-2, band: Pasienter, distinct: pasient_id, where: paragraf = 2}
  pasienter_10_3: {label: § 10-3, band: Pasienter, distinct: pasient_id, where: paragraf = 3}
  pasienter_10_4: {label: § 10-4, band: Pasienter, distinct: pasient_id, where: paragraf = 4}
  nye: {label: Nye tilbakehold, count: nytt}
  dogn: {label: I alt, band: Døgn, sum: dogn}
  dogn_uten_samtykke: {label: §§ 10-2 og 10-3, band: Døgn, sum: dogn, where: paragraf < 4}
chart: {kind: bar, title: Pasienter, category: enhet, series: [pasienter_10_2, pasienter_10_3, pasienter_10_4]}
empty: Ingen ble holdt tilbake i perioden.
*/
with tilbakehold as (
  select g.id, g.pasient_id, g.enhet_id, g.sperret, d.fra, d.til,
    case when g.hjemmel in ('LP7.2', 'LP7.3') then 2 when g.hjemmel in ('LP7.4', 'LP7.5') then 3 else 4 end as paragraf,
    max(d.til) over (
      partition by g.pasient_id order by g.fra_tid, g.id rows between unbounded preceding and 1 preceding) as dekket_til
  from grunnlag g
  left join person p on p.id = g.pasient_id and p.dodsdato is not null
  cross join lateral (
    select g.fra_tid::date, greatest(g.fra_tid::date, least(g.til_tid::date, p.dodsdato, :today))
  ) d (fra, til)
  where g.hjemmel like 'LP7._' and g.fra_tid <= :now and rimelig(g.urimelige_datoer, 'fra_tid', 'til_tid')
)
select 'grunnlag ' || t.id || ' ' || (b.fra - t.fra) as id, t.pasient_id, t.enhet_id, t.sperret, b.fra as dato,
  b.fra as enhet_dato, t.paragraf, b.fra = t.fra and coalesce(t.fra > t.dekket_til, true) as nytt,
  netter(greatest(b.fra, t.dekket_til), least(b.til, t.til), null) as dogn
from tilbakehold t
left join enhet_periode e on e.id = t.enhet_id
cross join biter(greatest(t.fra, e.fra_dato, :from), least(t.til, e.til_dato, :to), :cohort is not null) b
