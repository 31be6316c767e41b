/*
title: Dokumentkontroller
definition: >-
  Vedtak som er fattet i perioden, og hvor mange av dem som er merket som kontrollert slik de står nå.
  «Kontrollert i perioden» er vedtak med en kontroll datert i perioden, uansett når de ble fattet. Bare
  kontroller som er merket i portalen, er kjent.
empty: Ingen vedtak er fattet eller kontrollert i perioden.
where: fattet or i_perioden
group:
  kontroll: {label: Kontroll av}
columns:
  vedtak: {label: I alt, band: Fattet i perioden, count: fattet}
  kontrollert: {label: Kontrollert, band: Fattet i perioden, count: fattet and kontrollert_dato is not null}
  ikke_kontrollert: {label: Ikke merket, band: Fattet i perioden, count: fattet and kontrollert_dato is null}
  kontrollert_i_perioden: {label: Kontrollert i perioden, count: i_perioden}
*/
select vedtak_id as id, pasient_id, enhet_id, enhet_dato, sperret, kontroll, kontrollert_dato,
  coalesce(vedtakstid::date between :from and :to, false) as fattet,
  exists (select from unnest(datoer) d where d between :from and :to) as i_perioden
from vedtakskontroll
