/*
title: Meldinger
definition: Felles telling for delene av meldingsstatistikken.
parameters:
  type: {label: Meldingstype, type: codes, column: meldingstype}
group:
  meldingstype: {label: Meldingstype, code: meldingstype}
columns:
  mottatt: {label: I alt, band: Mottatt, count: not sendt}
  mottatt_avvist: {label: Med negativ kvittering, band: Mottatt, count: not sendt and avvist}
  sendt: {label: I alt, band: Sendt, count: sendt}
  sendt_avvist: {label: Med negativ kvittering, band: Sendt, count: sendt and avvist}
  sendt_ukvittert: {label: Uten kvittering etter 96 timer, band: Sendt, count: ukvittert}
  negative_kvitteringer: {label: Negative kvitteringer, count: negativ}
empty: Ingen meldinger i perioden.
*/
select id || case when sendt then ' ut' else ' inn' end as id, person as pasient_id, enhet_id, tid::date as dato,
  tid::date as enhet_dato, meldingstype, sendt, avvist, ukvittert, negativ, to_char(tid, 'YYYY-MM') as maned,
  -- An organisation's name is spelled in many ways; its id is not.
  coalesce(min(motpart) over (partition by motpart_id), 'Ikke oppgitt') collate norsk as motpart
from meldingstrafikk
where tid >= :from_tid and tid < :to_tid and tid <= :now
