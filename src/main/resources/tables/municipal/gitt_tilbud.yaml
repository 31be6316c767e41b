title: Tilbud som er gitt
source: HIS 80315 ch. 4.4.6.2
beneath: pasient_id
in_period: t.dato <= :to
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  type: {label: Kommunens kode eller navn for tilbudet, required: true}
  dato: {label: Gitt, required: true}
  form: {label: Form, choices: [muntlig, skriftlig]}
  gitt_av_id: {label: Gitt av, ref: tjenesteyter}
