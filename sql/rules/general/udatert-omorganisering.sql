/*
title: Enheten er omorganisert uten dato
severity: advarsel
table: enhet
source: HIS 80508 kap. 3.3
message: >-
  Innlesingen {tid} endret {kolonne} fra {fra} til {til}. Ingen rad i enhetshistorikk sier når, så
  endringen gjelder all tid, også tidligere års rapporter og leveranser.
action: >-
  Lever en rad i enhetshistorikk med enhetens gamle verdier, og siste dag for dem som til_dato. Var det
  bare en retting, kan funnet godtas.
*/
select e.id as rad_id, o.tid::date as tid, o.kolonne, o.fra, o.til, o.id is not null as funn
from enhet e
left join udatert_omorganisering o on o.enhet_id = e.id
