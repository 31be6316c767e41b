-- For each patient record, the first day on which its person can have been born. A birth that lies
-- ahead is itself the mistake, and has a rule of its own.
-- By patient: pasient_id
-- With: unique index (pasient_id)
select p.id as pasient_id, case when dag <= :today then dag end as dato,
  case when dag <= :today then dag::timestamptz end as tid, case when dag > :today then dag end as utloper
from store.pasient p
left join derived.sammenslaing s using (id)
join store.pasient n on n.id = coalesce(s.pasient_id, p.id)
cross join coalesce(n.fodselsdato, make_date(nullif(greatest(least(n.fodselsaar, 9999), 0), 0), 1, 1)) dag
where dag is not null
