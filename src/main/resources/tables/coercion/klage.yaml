title: Klager på vedtak
source: HIS 80702 ch. 7.10
beneath: vedtak_id
columns:
  vedtak_id: {label: Vedtaket, ref: vedtak, required: true}
  framsatt_tid: {label: Framsatt, required: true}
  klagestatus: {label: Status, code: 9267, required: true, outcome: true}
  framsatt_av: {label: Framsatt av, code: 9292}
  klageinstans: {label: Klageinstans, code: 9266}
  avgjort_dato: {label: Avgjort, not_before: framsatt_tid}
  merknad: {label: Merknad, privacy: personal}
