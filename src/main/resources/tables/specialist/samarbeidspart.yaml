title: Samarbeidsparter ved kontakter
source: HIS 1031 ch. 5.4.5.2
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  tjeneste: {label: Tjenesten som det samarbeides med (2087), code: [8742, 8404], required: true}
  institusjon_orgnr: {label: Helseinstitusjonen som det samarbeides med (2086), type: digits}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
