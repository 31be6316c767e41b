-- Each earlier identity with the patient that it counts as. A cycle of identities is one patient,
-- under its lowest id; a rule reports it.
-- With: unique index (id)
-- With: index (pasient_id)
with recursive lenke as (
  select p.id, p.samme_som_id as til
  from store.pasient p
  join store.pasient mal on mal.id = p.samme_som_id
  where p.samme_som_id is not null
    and coalesce(p.status, '51') in ('51', '91') and coalesce(mal.status, '51') in ('51', '91')
), kjede (id, til, sti) as (
  select id, til, array[id] from lenke
  union all
  select k.id, l.til, k.sti || l.id
  from kjede k
  join lenke l on l.id = k.til
  where l.id <> all (k.sti)
)
select * from (
  select distinct on (id) id,
    coalesce((select min(i) from unnest(sti[array_position(sti, til):]) i), til) as pasient_id
  from kjede
  order by id, cardinality(sti) desc
) siste
where id <> pasient_id
