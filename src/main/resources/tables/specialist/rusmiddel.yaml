title: Rusmidler
source: HIS 1031 ch. 5
beneath: russituasjon_id
columns:
  russituasjon_id: {label: Kartleggingen, ref: russituasjon, required: true}
  rangering: {label: Rangering; 1 er mest brukt, type: integer, required: true}
  type: {label: Rusmiddel, code: 8717, required: true}
  hyppighet: {label: Hyppighet, code: 8728}
  inntaksmate: {label: Inntaksmåte, code: 8727}
  alder_forste_gang: {label: Alder ved første bruk, type: integer}
