title: Barn under 18 år i pasientens boenhet
source: HIS 1031 ch. 5.2.3.3
beneath: russituasjon_id
columns:
  russituasjon_id: {label: Kartleggingen, ref: russituasjon, required: true}
  bosituasjon: {label: Barnets bosituasjon (2006), code: 8721, required: true}
  aldersgruppe: {label: Barnets alder (2004), code: 8737}
  tiltak: {label: Behov for tiltak overfor barnet (2005), code: 8738}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
