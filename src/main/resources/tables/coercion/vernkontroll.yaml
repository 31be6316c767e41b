title: Utførte kontroller av et vern
source: psykisk helsevernloven §§ 3-8 og 4-9, pasient- og brukerrettighetsloven § 4-6
beneath: pasient_id
in_period: t.dato between :from and :to
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  type: {label: Type kontroll, choices: [tremaneder, seksmaneder, kontrollundersokelse], required: true}
  dato: {label: Utført, required: true}
  merknad: {label: Merknad, privacy: personal}
