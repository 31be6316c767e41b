/*
title: Langt mindre aktivitet etter forrige leveranse
severity: advarsel
table: enhet
source: Et brått fall skyldes oftere et ufullstendig uttrekk enn mindre aktivitet
message: >-
  Enheten har {siden} episoder som startet de {dager} dagene etter perioden i leveranse
  {leveranse_id}. Med samme takt som i den leveransen ville den hatt om lag {ventet}.
action: Kontroller om uttrekket for den siste tiden er fullstendig.
*/
with vindu as (
  select enhet_id, leveranse_id, til, least(:to, naa()::date - 1) - til as dager,
    round(antall * (least(:to, naa()::date - 1) - til)::numeric / (til - fra + 1)) as ventet
  from sist_levert
  where tabell = 'episode'
), siden as (
  select v.enhet_id, count(*) as antall
  from vindu v
  join episode e on e.enhet_id = v.enhet_id and e.inn_tid::date between v.til + 1 and v.til + v.dager
  where exists (select from vindu where dager >= 28)
  group by v.enhet_id
)
-- Less than half, over at least four weeks in which at least twenty were to be expected.
select v.enhet_id as rad_id, v.leveranse_id, v.dager, v.ventet, coalesce(s.antall, 0) as siden,
  coalesce(s.antall, 0) < v.ventet / 2 as funn
from vindu v
left join siden s using (enhet_id)
where v.dager >= 28 and v.ventet >= 20
