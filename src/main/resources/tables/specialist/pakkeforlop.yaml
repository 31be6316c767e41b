title: Pakkeforløp for psykisk helse og rus
source: NPR pak 53.1.3, Forlop
beneath: pasient_id
in_period: >-
  t.startdato <= :to and not exists (select from forlopshendelse slutt
  where slutt.pakkeforlop_id = t.id and slutt.type = 'X' and slutt.tid < :from_tid)
lasts_until: >-
  coalesce((select max(slutt.tid) from store.forlopshendelse slutt
  where slutt.pakkeforlop_id = t.id and slutt.type = 'X' and coalesce(slutt.status, '51') in ('51', '91')), 'infinity')
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten som har ansvaret, ref: enhet, required: true}
  type: {label: Hvilket forløp, code: 9321, required: true}
  startdato: {label: Dagen da forløpet startet eller ble overtatt, required: true}
  henvisning_id: {label: Henvisningen, ref: henvisning}
  guid: {label: Forløpets GUID hos NPR; tom lages av programmet, type: id}
