-- What statistics need of each person, also for a user who may not see the number itself.
--   identifisert   has a fødselsnummer or D-nummer, and so cannot be in the store twice unnoticed
select id, fodselsdato, dodsdato, sperret,
  personnummer is not null and coalesce(id_type, nummertype(personnummer), '') in ('1', '2') as identifisert
from alle_pasient
where id = pasient_id and not utkast and not fjernet
