-- The persons with a secret name or address. A secret on any of their records holds for all of them.
-- With: unique index (pasient_id)
select coalesce(s.pasient_id, p.id) as pasient_id, bool_or(p.hemmelig_navn) as navn, bool_or(p.hemmelig_adresse) as adresse
from store.pasient p
left join derived.sammenslaing s using (id)
where p.hemmelig_navn or p.hemmelig_adresse
group by 1
