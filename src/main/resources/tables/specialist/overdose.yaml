title: Overdoser
source: HIS 1031 ch. 5.2.5.5
beneath: russituasjon_id
columns:
  russituasjon_id: {label: Kartleggingen, ref: russituasjon, required: true}
  stoff: {label: Stoffområde ved overdose (2069), code: 8730, required: true}
  antall: {label: Antall overdoser (2058), code: 8731}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
