title: Omsorgspersoners fødeland
source: HIS 1031 ch. 5.1.5.1
beneath: russituasjon_id
columns:
  russituasjon_id: {label: Kartleggingen, ref: russituasjon, required: true}
  relasjon: {label: Omsorgspersonens relasjon til pasienten (2066), code: 8422, required: true}
  fodeland: {label: Omsorgspersonens fødeland (2065), code: 8732}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
