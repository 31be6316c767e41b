/*
title: Utvikling
definition: >-
  Funn som ikke var rettet, i dag og med én ukes mellomrom bakover, så langt tilbake som det er kjørt
  kontroller. Godtatte funn er med. Tidligere uker gjelder alle perioder.
rules: all
personal: false
parameters:
  alvor: {label: Alvor, choices: [feil, advarsel, lovkontroll], column: alvor}
  rule: {label: Regel, column: regel}
group:
  dag: {label: Dag, personal: false}
total: false
columns:
  feil: {label: Feil, count: alvor = 'feil'}
  advarsler: {label: Advarsler, count: alvor = 'advarsel'}
  lovkontroller: {label: Lovkontroller, count: alvor = 'lovkontroll'}
chart: {kind: line, category: dag, series: [feil, advarsler, lovkontroller]}
*/
select (:now - uke * interval '1 week')::date as dag, regel, alvor, enhet_id, enhet_dato
from generate_series(1, 12) uke
join funnhistorikk h on h.forst_sett <= :now - uke * interval '1 week'
  and coalesce(h.rettet_tid > :now - uke * interval '1 week', true)
union all
select :now::date, regel, alvor, enhet_id, enhet_dato
from (select distinct regel, tabell, funn_id, alvor, enhet_id, enhet_dato from funn) f
