/*
extends: klager
definition: Klager som er framsatt, stod uavgjort eller ble avgjort i perioden. Dager regnes til avgjørelsen, eller til i dag.
columns:
  pasient: {label: Pasient}
  klagestatus_tekst: {label: Status}
  gjelder: {label: Gjelder}
  klager_tekst: {label: Framsatt av}
  instans_tekst: {label: Avgjøres av}
print: [pasient, vedtak_id, framsatt_tid, klagestatus_tekst, avgjort_dato, dager, merknad, gjelder, klager_tekst, instans_tekst]
*/
select k.*, kodeord('{9275}', k.vedtakstype) as gjelder, kodeord('{9292}', k.framsatt_av) as klager_tekst,
  kodeord('{9266}', k.klageinstans) as instans_tekst,
  k.klage_id in (select rad_id from pakke_punkter where vist and tabell = 'klage') as har_kontrollpunkt
from pakke_klager k
