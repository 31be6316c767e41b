title: Hvem som er informert om et vedtak
source: HIS 80702 ch. 7.10.4
beneath: vedtak_id
columns:
  vedtak_id: {label: Vedtaket, ref: vedtak, required: true}
  mottaker: {label: Hvem som er informert, code: 9269, required: true}
  gitt_tid: {label: Når informasjonen ble gitt, required: true}
  form: {label: Hvordan den ble gitt, code: 9265}
  gitt_til: {label: Mottakerens navn eller rolle, privacy: name}
  merknad: {label: Merknad, privacy: personal}
