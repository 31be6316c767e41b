/*
title: Koden gjaldt ikke på radens dato
severity: advarsel
table: any
source: HIS 80507 K5.3-4
message: >-
  {kolonne} har koden «{verdi}», som var utgått eller ennå ikke gjaldt i kodeverk {kodeverk} på
  radens dato.
action: Bruk en kode som gjaldt da, eller les inn et nyere kodeverk.
examines: select from noe_lagret
*/
with datert as materialized (
  select distinct kode, kodeverk || kodenokkel(kode) as nokkel from kodeversjon
  where kodeverk in ('ICD-10', 'ICPC-2') and coalesce(gyldig_fra, gyldig_til) is not null
), berort as materialized (
  -- "is true" makes it a look-up in a hash, so the rows are read once whatever the planner guesses.
  select * from klassifikasjonskode
  where exists (select from datert) and (kodeverk || kodenokkel(verdi) in (select nokkel from datert)) is true
)
-- A patient's and a unit's municipality have no date of their own: see utgatt-kommunenummer.
select * from kode_utenfor_gyldighet
where not (tabell in ('pasient', 'enhet') and kodeverk = '3402') and tabell <> 'diagnose'
union all
select k.tabell, k.rad_id, k.kolonne, k.verdi, k.kodeverk
from berort k
join datert on datert.nokkel = k.kodeverk || kodenokkel(k.verdi)
left join tilstand t on k.tabell = 'tilstand' and t.id = k.rad_id
left join episode e on e.id = t.episode_id
left join diagnose d on k.tabell = 'diagnose' and d.id = k.rad_id
cross join lateral (select coalesce(e.ut_tid::date, e.inn_tid::date, d.fra_dato) as dag) r
where r.dag is not null and not kode_gjaldt(array[k.kodeverk], datert.kode, r.dag)
