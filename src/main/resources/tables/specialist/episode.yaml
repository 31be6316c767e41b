title: Avdelingsopphold og kontakter
source: HIS 1031 ch. 5.4
beneath: pasient_id
in_period: >-
  t.inn_tid < :to_tid and case t.type when 'kontakt' then t.inn_tid
  else greatest(coalesce(t.ut_tid, :to_tid), t.inn_tid) end >= :from_tid
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  type: {label: Type episode, choices: [opphold, kontakt], required: true}
  inn_tid: {label: Start, required: true}
  ut_tid: {label: Slutt, not_before: inn_tid}
  henvisning_id: {label: Henvisningen, ref: henvisning}
  omsorgsniva: {label: Omsorgsnivå, code: 8406}
  hastegrad: {label: Hastegrad, code: 8428}
  kontakttype: {label: Kontakttype, code: 8432}
  fra_sted: {label: Kom fra, code: 8408}
  til_sted: {label: Dro til, code: 8408}
  inntilstand: {label: Tilstand ved ankomst, code: 8427}
  uttilstand: {label: Tilstand ved utskrivning, code: 8431}
  debitor: {label: Debitor, code: 8426}
  utskrivningsklar_dato: {label: Utskrivningsklar}
  epikrise_dato: {label: Epikrisen ble sendt}
  epikrise_samtykke: {label: Samtykke til å sende epikrise, code: 9064}
