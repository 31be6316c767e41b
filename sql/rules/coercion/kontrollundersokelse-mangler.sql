/*
title: Mer enn tre måneder mellom kontrollundersøkelsene
severity: lovkontroll
table: rettslig_grunnlag
source: psykisk helsevernloven § 4-9
message: >-
  Det er ikke registrert kontrollundersøkelse de tre månedene etter {forrige}. Ble vilkårene for
  vernet vurdert?
action: Faglig ansvarlig må undersøke pasienten og journalføre vurderingen.
*/
-- A site that delivers no examinations at all has no data for this rule.
with v as materialized (
  select * from vern
  where vernform in ('TPH', 'DOM') and exists (select from vernkontroll where type = 'kontrollundersokelse')
), dager as (
  select grunnlag_id, til_dato, fra_tid::date as dato from v
  union all
  select v.grunnlag_id, v.til_dato, k.dato
  from v
  join vernkontroll k on k.pasient_id = v.pasient_id and k.dato between v.fra_tid::date and v.til_dato
  where k.type = 'kontrollundersokelse'
)
select grunnlag_id as rad_id, max(dato) filter (where for_sent) as forrige, bool_or(for_sent) as funn
from (
  select *,
    lead(dato, 1, til_dato) over (partition by grunnlag_id order by dato) > dato + interval '3 months' as for_sent
  from dager
) d
group by grunnlag_id
