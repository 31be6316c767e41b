title: Funksjonsvurderinger
source: HIS 80342 ch. 4.5
beneath: pasient_id
in_period: >-
  t.dato <= :to
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  dato: {label: Vurdert, required: true}
  variabel: {label: Funksjonsvariabel, code: 9111, required: true}
  verdi: {label: "Skår 1-5, eller 9 for ikke relevant", code: funksjonsverdi, required: true}
  vurdert_av_id: {label: Vurdert av, ref: tjenesteyter}
