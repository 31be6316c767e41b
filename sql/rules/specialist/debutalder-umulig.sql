/*
title: Debutalderen passer ikke til pasientens alder
severity: advarsel
table: any
source: HIS 1031 element 2057, 2080, 2081
message: >-
  Alder ved første bruk er {debut} og år med problemfylt bruk er {ar}, men pasienten var {alder}
  år.
action: Rett svaret, eller bruk 99 for ukjent.
*/
select d.tabell, d.id as rad_id, d.debut, d.ar, alder(p.fodselsdato, r.kartlagt_dato) as alder,
  least(d.debut, d.ar) < 0
    or coalesce(d.debut, 0) > alder(p.fodselsdato, r.kartlagt_dato)
    -- A year begun counts, so the sum may pass the age by one.
    or coalesce(d.debut, 0) + d.ar > alder(p.fodselsdato, r.kartlagt_dato) + 1 as funn
from (
  select 'rusmiddel', id, russituasjon_id, nullif(alder_forste_gang, 99), nullif(ar_problematisk_bruk, 99)
  from rusmiddel
  union all
  select 'russituasjon', id, id, nullif(alder_forste_sproyte, 99), null from russituasjon
) d (tabell, id, russituasjon_id, debut, ar)
join russituasjon r on r.id = d.russituasjon_id
join pasient p on p.id = r.pasient_id
where coalesce(d.debut, d.ar) is not null
