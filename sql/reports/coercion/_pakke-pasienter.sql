/*
title: Pasientene
definition: >-
  De som har hatt skjerming, tvangsmidler eller behandling uten samtykke i perioden. Timene er tiden innenfor
  perioden, også etter eldre vedtak, med overlapp talt én gang. Utkast telles ikke. Alderen gjelder periodens siste dag.
empty: Ingen har hatt skjerming, tvangsmidler eller behandling uten samtykke i perioden.
rules: {areas: [coercion, site]}
columns:
  pasient: {label: Pasient}
  personnummer: {label: Fødselsnummer}
  pasient_id: {label: Pasient (id)}
  alder: {label: Alder}
  enheter: {label: Enhet}
  timer_tvangsmidler: {label: Tvangsmidler, band: Timer og minutter, type: hours}
  timer_skjerming: {label: Skjerming, band: Timer og minutter, type: hours}
  uten_slutt: {label: Uten kjent slutt}
  doser: {label: Doser}
  kontrollpunkter: {label: Kontrollpunkter}
sort: [pasientrekkefolge]
*/
select p.*, vis_alder(f.fodselsdato, f.fodselsaar, least(:to, :now::date)) as alder,
  coalesce(t.tvangsmidler, 0) as timer_tvangsmidler, coalesce(t.skjerming, 0) as timer_skjerming,
  coalesce(k.antall, 0) as kontrollpunkter
from (
  select pasient_id, pasient, personnummer, pasientrekkefolge, bool_or(sperret) as sperret,
    string_agg(distinct enhet, ', ') as enheter,
    count(*) filter (where apen and not utkast and not fjernet) as uten_slutt,
    count(*) filter (where not utkast and not fjernet and (spor_nr = 5
      or merke = 'T31' and vedtak_id not in (select vedtak_id from pakke_tidslinje where spor_nr = 5))) as doser
  from pakke_tidslinje
  where spor_nr > 1
  group by pasient_id, pasient, personnummer, pasientrekkefolge
) p
left join pasient f on f.id = p.pasient_id
left join (
  select pasient_id, sum(timer) filter (where familie = 'T') as tvangsmidler,
    sum(timer) filter (where familie = 'S') as skjerming
  from tvangstid(:from_tid, :to_tid)
  where (pasient_id, enhet_id) in (select pasient_id, enhet_id from pakke_tidslinje)
  group by pasient_id
) t on t.pasient_id = p.pasient_id
left join (select pasient_id, count(*) as antall from pakke_punkter where vist group by pasient_id) k
  on k.pasient_id = p.pasient_id
