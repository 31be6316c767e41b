/*
title: Hjemmetjenesten løper under et langtidsopphold
severity: advarsel
table: tjeneste
source: HIS 80315 kap. 4.9.1.1
message: >-
  Tjeneste {tjenestetype} løper mens personen har langtidsopphold fra {innflyttet_dato}, så personen telles begge
  steder.
action: Avslutt hjemmetjenesten ved innflyttingen.
*/
select h.id as rad_id, h.tjenestetype, min(l.start_dato) as innflyttet_dato, count(l.id) > 0 as funn
from tjeneste h
left join tjeneste l on l.pasient_id = h.pasient_id and er_langtidsopphold(l.tjenestetype)
  and l.start_dato < coalesce(h.slutt_dato, 'infinity') and h.start_dato < coalesce(l.slutt_dato, 'infinity')
where h.tjenestetype in ('1', '2', '15') and h.start_dato is not null
group by h.id, h.tjenestetype
