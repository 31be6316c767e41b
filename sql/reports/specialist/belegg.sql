/*
extends: _spesialist
title: Belegg
definition: >-
  Hvor fulle sengepostene er. Oppholdsdøgn, telt som i rapporten aktivitet, i prosent av sengedøgnene: postens senger
  i drift, summert over nettene i perioden fram til nå. Sengene kommer fra tabellen senger. Oppholdsdøgn på en post
  eller en dag uten oppgitte senger er utenfor belegget og står for seg. Senger som er oppgitt på en overordnet enhet
  uten egne episoder, er ikke med.
columns:
  sengedogn: {label: Sengedøgn, sum: senger, personal: false}
  oppholdsdogn: {label: Oppholdsdøgn, sum: dogn}
  belegg: {label: Belegg, share: [oppholdsdogn, sengedogn]}
  dogn_til_stede: {label: Døgn uten permisjon, sum: dogn - permisjon}
  belegg_til_stede: {label: Belegg uten permisjon, share: [dogn_til_stede, sengedogn]}
  dogn_uten_senger: {label: Døgn der senger ikke er oppgitt, sum: uten_senger}
chart: {kind: bar, title: Belegg, category: enhet, series: [belegg]}
empty: Verken senger eller oppholdsdøgn er registrert i perioden.
*/
with plass as materialized (
  select *
  from sengeperiode
  where enhet_id in (select enhet_id from spesialistenhet)
    or enhet_id not in (select over_id from enhet_tre_periode where avstand > 0)
)
select 'senger ' || p.id || ' ' || b.fra as id, null::text collate "C" as pasient_id, p.enhet_id, false as sperret,
  b.fra as dato, b.fra as enhet_dato, p.antall::bigint * (b.til - b.fra) as senger, 0 as dogn, 0 as permisjon,
  0 as uten_senger
from plass p, biter(greatest(p.fra_dato, :from), least(p.til_dato, :to, :today - 1), false) b
union all
select s.id, s.pasient_id, s.enhet_id, s.sperret, s.dato, s.dato, 0, d.dogn, d.permisjon, s.dogn - d.dogn
from sengedogn(:from, :to, :now, :cohort is not null) s
left join (
  select enhet_id, range_agg(daterange(fra_dato, til_dato + 1)) as dager from plass group by enhet_id
) p using (enhet_id)
cross join lateral (
  select
    case
      when p.dager is null then 0
      when p.dager @> daterange(s.dato, greatest(s.dato, s.natt_til)) then s.dogn
      else netter(s.dato, s.natt_til, coalesce(p.dager * s.egne_netter, p.dager))
    end,
    case when p.dager is null or s.borte is null then 0 else netter(s.dato, s.natt_til, p.dager * s.borte) end
) d (dogn, permisjon)
where s.dogn > 0
