-- Each episode's main condition, written as F32.1. Of several, the lowest axis and then the first
-- code counts.
select distinct on (episode_id) episode_id, sperret,
  case
    when kode like 'F__._' then kode
    else rtrim(overlay(upper(replace(kode, '.', '')) placing '.' from 4 for 0), '.')
  end as kode
from tilstand
where rekkefolge = 1
order by episode_id, akse nulls first, kode_nr nulls first, id
