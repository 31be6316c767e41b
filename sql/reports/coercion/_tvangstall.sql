/*
audience: [commission, leader]
empty: Ingen vedtak er iverksatt i perioden.
warning: select * from om_vedtak_uten_tid(:units, :patient)
parameters:
  type: {label: Vedtakstype, code: 9275, column: vedtakstype}
  decided-by: {label: Vedtak fattet av, column: ansvarlig_id}
columns:
  antall: {label: Vedtak, count: true}
  pasienter: {label: Pasienter, distinct: pasient_id}
  klager: {label: I alt, band: Klager, sum: klager, where: klager > 0, type: integer}
  klager_medhold: {label: Medhold, band: Klager, sum: klager_medhold, where: klager_medhold > 0, type: integer}
*/
select id, pasient_id, enhet_id, enhet_dato, sperret, faglig_ansvarlig_id as ansvarlig_id, start_tid::date as dato,
  familie, vedtakstype, begrunnelse, utlosende_arsak, timer, dager, uten_slutt, klager, klager_medhold
from vedtaksforlop
where start_tid >= :from_tid and start_tid < :to_tid
