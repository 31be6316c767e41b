-- Each episode's main condition, written as F32.1: the first on axis 1, else the first-ranked one on the
-- lowest axis. Axes 5 and 6 are not ICD-10, nor are the numbers that say an axis has no diagnosis.
-- By patient: pasient_id
select distinct on (episode_id) episode_id, pasient_id, sperret,
  case when kode like 'F__._' then kode else icd10_skrivemate(kode) end as kode
from tilstand
where (rekkefolge = 1 or akse = '1') and kodeverk is distinct from 'B'
  and (akse is null or akse not in ('5', '6') and kode >= 'A')
order by episode_id, akse is distinct from '1', akse nulls first, rekkefolge, kode_nr nulls first, id
