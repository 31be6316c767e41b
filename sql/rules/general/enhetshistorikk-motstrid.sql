/*
title: Enhetshistorikken motsier seg selv
severity: feil
table: enhetshistorikk
source: HIS 80508 kap. 3.3
message: Historikken for enheten {enhet_id} til og med {til_dato} kan ikke stemme, fordi {grunn}.
action: Rett radene i enhetshistorikk, slik at enheten har én plass i treet hver dag.
*/
select id as rad_id, enhet_id, til_dato, grunn, grunn is not null as funn
from (
  select h.*, case
    when count(*) over samme_dag > 1 and min(verdier) over samme_dag <> max(verdier) over samme_dag
      then 'flere ulike rader har samme til_dato'
    when exists (
      select from enhet_periode e join enhet_tre_periode t
        on t.enhet_id = h.overordnet_id and t.over_id = e.id and e.til_dato between t.fra_dato and t.til_dato
      where e.id = h.enhet_id and e.overordnet_id = h.overordnet_id and e.til_dato <= h.til_dato)
      then 'enheten da ligger under seg selv'
    end as grunn
  from (
    select *, (navn, overordnet_id, sektor, orgnr, resh_id, her_id, kommunenummer)::text collate "C" as verdier
    from enhetshistorikk
  ) h
  window samme_dag as (partition by enhet_id, til_dato)
) h
