title: Blodsmitte
source: HIS 1031 ch. 5.2.6.2
beneath: russituasjon_id
columns:
  russituasjon_id: {label: Kartleggingen, ref: russituasjon, required: true}
  virus: {label: Virus (2003), code: 8735}
  testet: {label: Testet (2002), code: 1103}
  egen_kunnskap: {label: Vet om egen smittestatus (2001), code: 1103}
  usikker_kilde: {label: Opplysningen er fra en usikker kilde (2041), type: flag}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
