title: Informasjon som er gitt
source: HIS 80315 ch. 4.4.6.1
beneath: pasient_id
in_period: t.dato <= :to
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  type: {label: Type informasjon, code: 9502, required: true}
  dato: {label: Gitt, required: true}
  form: {label: Form, choices: [muntlig, skriftlig]}
  gitt_av_id: {label: Gitt av, ref: tjenesteyter}
