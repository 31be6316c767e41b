title: Psykiske vansker og lidelser
source: HIS 1031 ch. 5.2.4.3
beneath: russituasjon_id
columns:
  russituasjon_id: {label: Kartleggingen, ref: russituasjon, required: true}
  type: {label: Psykisk vanske (2078), code: 8714, required: true}
  siste_fire_uker: {label: Hatt vansken siste fire uker (2076), code: 1103}
  tidligere: {label: Hatt vansken tidligere i livet (2077), code: 1103}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
