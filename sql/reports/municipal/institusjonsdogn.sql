/*
title: Døgn i institusjon
audience: [leader, caseworker, registry]
definition: >-
  Hvor mange døgn som gis i institusjon. Midnatter i perioden, fram til nå, i avlastning (tjeneste 8), korttidsopphold
  (18, 19 og 20), langtidsopphold (21) og øyeblikkelig hjelp (25). En person har høyst ett døgn per natt, på oppholdet
  som startet sist, og ingen etter døden. Sluttdagen gir ikke noe døgn, med mindre et nytt opphold starter dagen
  etter. Opphold som gjentas etter en plan, gir ingen døgn, siden dagene ikke er levert; personene står for seg.
group:
  enhet_id: {label: Enhet}
columns:
  dogn: {label: I alt, band: Døgn, sum: dogn}
  langtid: {label: Langtid, band: Døgn, sum: dogn, where: tjenestetype = '21'}
  korttid: {label: Korttid, band: Døgn, sum: dogn, where: "tjenestetype in ('18', '19', '20')"}
  avlastning: {label: Avlastning, band: Døgn, sum: dogn, where: tjenestetype = '8'}
  oyeblikkelig_hjelp: {label: Øyeblikkelig hjelp, band: Døgn, sum: dogn, where: tjenestetype = '25'}
  personer: {label: I alt, band: Personer, distinct: pasient_id}
  med_rullerende: {label: Med gjentatte opphold, band: Personer, distinct: pasient_id, where: rullerende = '1'}
chart: {kind: stacked-bar, category: enhet, series: [langtid, korttid, avlastning, oyeblikkelig_hjelp]}
empty: Ingen hadde opphold i institusjon i perioden.
*/
select id, pasient_id, enhet_id, sperret, dato, dato as enhet_dato, tjenestetype, rullerende,
  netter(dato, least(neste_dato, :today), coalesce(dognetter, '{}')) as dogn
from tjenestedeler(:from, :until, :cohort is not null)
where tjenestetype in ('8', '18', '19', '20', '21', '25')
