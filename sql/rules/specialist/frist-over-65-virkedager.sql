/*
title: Fristen for en pasient under 23 år er over 65 virkedager
severity: lovkontroll
table: henvisning
source: prioriteringsforskriften § 4a
message: >-
  Pasienten var under 23 år, og fristen {frist} er {dager} virkedager etter vurderingen
  {vurderingsdato}. Er fristen satt i tråd med forskriften?
action: Kontroller datoene, og sett en frist innen 65 virkedager.
*/
select h.id as rad_id, h.frist, h.vurderingsdato,
  virkedager_mellom(h.vurderingsdato, h.frist) as dager,
  virkedager_mellom(h.vurderingsdato, h.frist) > 65 as funn
from henvisning h
join pasient p on p.id = h.pasient_id
left join enhet_periode e on e.id = h.enhet_id and h.enhet_dato between e.fra_dato and e.til_dato
where h.rett_til_helsehjelp = '3' and h.frist is not null
  and alder(p.fodselsdato, h.vurderingsdato) < 23
  and (e.sektor in ('PHV', 'BUP', 'TSB') or h.fagomrade in ('310', '320', '360'))
