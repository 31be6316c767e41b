-- What statistics need of each person, also for a user who may not see the number itself.
--   identifisert                 has a fødselsnummer or D-nummer, and so cannot be in the store twice unnoticed
--   fodt_tidligst, fodt_senest   the date of birth, or the two ends of a year that is known alone
-- By patient: id
-- With: unique index (id)
-- With: index (dodsdato) where dodsdato is not null
select id, fodselsdato, dodsdato, sperret,
  personnummer is not null and coalesce(id_type, nummertype(personnummer), '') in ('1', '2') as identifisert,
  coalesce(fodselsdato, make_date(ar, 1, 1)) as fodt_tidligst,
  coalesce(fodselsdato, make_date(ar, 12, 31)) as fodt_senest
from alle_pasient, lateral (select case when fodselsaar between 1850 and 2200 then fodselsaar::integer end) f (ar)
where id = pasient_id and not utkast and not fjernet
