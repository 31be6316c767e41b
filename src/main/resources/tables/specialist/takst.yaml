title: Takster for en kontakt
source: NPR ord 53.1.3, Takst
beneath: episode_id
columns:
  episode_id: {label: Episoden, ref: episode, required: true}
  nummer: {label: Takstnummer, type: id, required: true}
  forskrift: {label: Takstheftet, code: 8484}
  antall: {label: Antall ganger, type: integer}
