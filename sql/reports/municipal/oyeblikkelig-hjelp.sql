/*
title: Øyeblikkelig hjelp døgnopphold
source: helse- og omsorgstjenesteloven § 3-5
audience: [leader, caseworker, registry]
definition: >-
  Hvor mye kommunens døgntilbud for øyeblikkelig hjelp brukes. Tjeneste 25. Opphold er de som startet i perioden; et
  som endres eller forlenges uten en dag imellom, teller én gang. Døgn er midnatter i perioden, telt som i rapporten
  institusjonsdogn. Døgn per opphold er det ene delt på det andre, så et opphold som aldri er avsluttet, trekker det
  opp: de som står uten slutt etter mer enn en uke, står derfor også for seg.
group:
  enhet_id: {label: Enhet}
columns:
  opphold: {label: Opphold, count: startet}
  personer: {label: Personer, distinct: pasient_id}
  dogn: {label: Døgn, sum: dogn}
  dogn_per_opphold: {label: Døgn per opphold, rate: [dogn, opphold]}
  uten_slutt: {label: Personer uten slutt etter en uke, distinct: pasient_id, where: glemt}
chart: {kind: bar, category: enhet, series: [opphold, dogn]}
empty: Ingen hadde øyeblikkelig hjelp døgnopphold i perioden.
*/
select id, pasient_id, enhet_id, sperret, dato, dato as enhet_dato, startet,
  netter(dato, least(neste_dato, :today), coalesce(dognetter, '{}')) as dogn,
  upper(dognetter) = 'infinity' and lower(dognetter) < :today - 7 as glemt
from tjenestedeler(:from, :until, :cohort is not null)
where tjenestetype = '25'
