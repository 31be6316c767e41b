title: Klager på vedtak og fastholding i rusinstitusjon
source: forskrift om rettigheter og tvang i rusinstitusjon § 13
beneath: rusvedtak_id
columns:
  rusvedtak_id: {label: Vedtaket, ref: rusvedtak, required: true}
  framsatt_tid: {label: Framsatt, required: true}
  klagestatus: {label: Status, code: 9267, required: true, outcome: true}
  framsatt_av: {label: Framsatt av, code: 9292}
  avgjort_dato: {label: Avgjort, not_before: framsatt_tid}
