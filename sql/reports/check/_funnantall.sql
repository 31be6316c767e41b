/*
title: Funn
definition: Funn som ikke er rettet. Nye er de som ble sett første gang de siste sju dagene.
rules: all
personal: false
empty: Reglene som ble kjørt, ga ingen funn.
parameters:
  alvor: {label: Alvor, choices: [feil, advarsel, lovkontroll], column: alvor}
  rule: {label: Regel, column: regel}
group: {}
columns:
  apne: {label: Åpne, count: not godtatt}
  nye: {label: Av dem nye, count: not godtatt and forst_sett > :now - interval '7 days'}
  godtatte: {label: Godtatte, count: godtatt}
*/
select f.regel, r.tittel, f.alvor, f.enhet_id, f.enhet_dato, f.sperret, f.forst_sett,
  f.funnstatus = 'godtatt' as godtatt
from funn f
join (select regel, min(tittel) as tittel from regelstatus group by regel) r using (regel)
