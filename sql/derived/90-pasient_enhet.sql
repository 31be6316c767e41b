-- Decides, in every query of a user with limited access, which patients are theirs. The days matter
-- only in a unit that has a history, so the others keep one row a patient.
-- By patient: pasient_id
select distinct p.pasient_id, p.enhet_id,
  case when h.id is null then '-infinity' else p.enhet_dato end as enhet_dato,
  case when h.id is null then 'infinity' else p.enhet_til_dato end as enhet_til_dato
from ({patient units}) p
left join (select distinct id from derived.enhet_periode where til_dato < 'infinity') h on h.id = p.enhet_id
