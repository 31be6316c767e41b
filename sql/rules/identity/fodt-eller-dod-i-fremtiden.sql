/*
title: Fødselsdato eller dødsdato ligger fram i tid
severity: feil
table: pasient
source: HIS 80506 kap. 6.2
message: >-
  {kolonne} ligger fram i tid.
action: Rett datoen i journalen.
*/
-- Against the real date, so that a run with an earlier --as-of is not stopped by later events.
select id as rad_id,
  case when fodselsdato > current_date then 'fodselsdato' when fodt > current_date then 'fodselsaar' else 'dodsdato' end as kolonne,
  greatest(fodt, dodsdato) > greatest(current_date, :now::date) as funn
from identitet,
  lateral (select coalesce(fodselsdato, make_date(least(greatest(fodselsaar, 1), 9999), 1, 1)) as fodt) f
where coalesce(fodselsdato, dodsdato) is not null or fodselsaar is not null
