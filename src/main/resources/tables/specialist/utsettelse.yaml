title: Utsettelser
source: HIS 1031 ch. 5.3.3.3
beneath: henvisning_id
columns:
  henvisning_id: {label: Henvisningen, ref: henvisning, required: true}
  kode: {label: Utsettelseskode (2100), code: 8446, required: true}
  dato: {label: Dato for utsettelsen (2099)}
  planlagt_dato: {label: Dagen for episoden som ble utsatt}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
