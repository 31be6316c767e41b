/*
title: Mer enn tre måneder mellom kontrollundersøkelsene
severity: lovkontroll
gravity: 2
table: rettslig_grunnlag
source: psykisk helsevernloven § 4-9
message: >-
  Det er ikke registrert kontrollundersøkelse de tre månedene etter {forrige}. Ble vilkårene for
  vernet vurdert?
action: Faglig ansvarlig må undersøke pasienten og journalføre vurderingen.
*/
-- Where the care is older than the unit's deliveries, the three months run from when those began.
with undersokt (pasient_id, vernform, vern_nr, til_dato, dato) as (
  select pasient_id, vernform, vern_nr, til_dato, fra_tid::date from vern where vernform <> 'TO'
  union
  select v.pasient_id, v.vernform, v.vern_nr, v.til_dato, k.dato
  from vernkontroll k
  cross join lateral (
    select * from vern v
    where v.pasient_id = k.pasient_id and v.vernform <> 'TO' and v.fra_tid < (k.dato + 1)::timestamptz
    order by v.fra_tid desc
    limit 1
  ) v
  where k.type = 'kontrollundersokelse' and k.dato <= v.til_dato
)
select d.id as rad_id, f.forrige, f.frist + 1 as brudd_fra, u.neste as brudd_til, u.neste > f.frist as funn
from (
  select *, (dato + interval '3 months')::date as frist,
    lead(dato, 1, til_dato) over (partition by pasient_id, vernform, vern_nr order by dato) as neste
  from undersokt
) u
cross join lateral (
  select id, enhet_id from verndel d
  where (d.pasient_id, d.vernform, d.vern_nr) = (u.pasient_id, u.vernform, u.vern_nr)
    and d.fra_tid < (u.frist + 2)::timestamptz
  order by d.fra_tid desc
  limit 1
) d
join kontroll_levert l on l.enhet_id = d.enhet_id and l.type = 'kontrollundersokelse'
cross join lateral (
  select dag as forrige, (dag + interval '3 months')::date as frist
  from (select case when u.frist >= l.fra_dato then u.dato else (l.fra_dato + interval '1 month')::date end as dag) s
) f
