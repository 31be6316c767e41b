/*
extends: _sektorbundet
title: Helsehjelp innen 65 virkedager for barn og unge
definition: >-
  Hvor mange under 23 år som får helsehjelp innen 65 virkedager. Henvisningene i rapporten ventetid der pasienten var
  under 23 år ved vurderingen, i psykisk helsevern eller rusbehandling. Velg sektor BUP for barn og unge alene.
  Virkedagene regnes fra vurderingen, eller fra mottak når vurderingsdato mangler, til helsehjelpen startet. Andelen
  er av dem som startet i perioden. De som fortsatt ventet på periodens siste dag, står for seg. Der alderen ikke kan
  fastslås, er pasienten med bare i BUP.
source: prioriteringsforskriften § 4a
columns:
  avviklet: {label: Startet, count: ung and avviklet}
  innen_65: {label: Innen 65 virkedager, count: ung and avviklet and virkedager <= 65}
  andel_innen_65: {label: Andel innen 65 virkedager, share: [innen_65, avviklet]}
  ventende: {label: Ventende, count: ung and not avviklet}
  ventende_over_65: {label: Ventet over 65 virkedager, count: ung and not avviklet and virkedager > 65}
  ukjent_alder: {label: "Ukjent alder, ikke med", count: ung is null}
chart: {kind: bar, title: Andel som startet innen 65 virkedager, category: enhet, series: [andel_innen_65]}
empty: Ingen under 23 år startet eller ventet på helsehjelp i perioden.
*/
select *
from (
  select v.*, virkedager_mellom(least(s.start, v.dato), v.dato) as virkedager,
    coalesce(not har_fylt(23, p.fodt_tidligst, p.fodt_senest, s.start), case when e.sektor = 'BUP' then true end) as ung
  from ventetider(:from, :until) v
  cross join lateral (select coalesce(v.vurderingsdato, v.mottaksdato)) s (start)
  left join person p on p.id = v.pasient_id
  left join enhet_periode e on e.id = v.enhet_id and v.enhet_dato between e.fra_dato and e.til_dato
  where coalesce(e.sektor in ('PHV', 'BUP', 'TSB'), v.fagomrade in ('310', '320', '360'), true)
  offset 0
) v
where ung is not false
