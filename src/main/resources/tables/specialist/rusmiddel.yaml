title: Rusmidler
source: HIS 1031 ch. 5.2.5.3
beneath: russituasjon_id
columns:
  russituasjon_id: {label: Kartleggingen, ref: russituasjon, required: true}
  rangering: {label: Rangering; 1 er mest brukt (2084), type: integer, required: true}
  type: {label: Rusmiddel (2085), code: 8717, required: true}
  hyppighet: {label: Hyppighet (2082), code: 8728}
  inntaksmate: {label: Inntaksmåte (2083), code: 8727}
  alder_forste_gang: {label: Alder ved første bruk; 99 er ukjent (2080), type: integer}
  ar_problematisk_bruk: {label: År med problemfylt bruk; 99 er ukjent (2081), type: integer}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
