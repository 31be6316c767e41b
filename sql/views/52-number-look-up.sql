-- The numbers that the registries know, or will know, each patient by. A deleted patient's remain,
-- for those with full rights.
create view meldt_pasientnummer as
with nummer as (
  select register, pasient_id, nummer, leveranse_id, produksjon from ops.sendt_pasientnummer
  union all
  select register, pasient_id, nummer, null, false
  from overtatt_pasientnummer o
  where not exists (
    select from ops.sendt_pasientnummer s where (s.register, s.pasient_id, s.nummer) = (o.register, o.pasient_id, o.nummer))
)
select n.register, n.nummer, coalesce(p.pasient_id, n.pasient_id) as pasient_id, n.pasient_id as sendt_som_id,
  n.leveranse_id, n.produksjon, l.enhet_id as avsender_id, coalesce(p.sperret, false) as sperret
from nummer n
left join alle_pasient p on p.id = n.pasient_id
left join ops.leveranse l on l.id = n.leveranse_id
where ser_personer() and (p.id is not null or ser_sperret() and ser_alle());
