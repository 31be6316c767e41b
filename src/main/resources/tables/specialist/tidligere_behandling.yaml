title: Tidligere rusbehandling
source: HIS 1031 ch. 5.2.5.4
beneath: russituasjon_id
columns:
  russituasjon_id: {label: Kartleggingen, ref: russituasjon, required: true}
  type: {label: Type tidligere behandling (2063), code: 8715, required: true}
  maneder_siden: {label: Måneder siden siste behandling (2064), type: integer}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
