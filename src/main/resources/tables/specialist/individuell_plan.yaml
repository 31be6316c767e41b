title: Status for individuell plan i spesialisthelsetjenesten
source: NPR ord 53.1.3, IndividuellPlan
beneath: pasient_id
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  dato: {label: Registrert, required: true}
  planstatus: {label: Planens status, code: 8705, required: true, outcome: true}
  rolle: {label: Institusjonens rolle i planarbeidet, code: 8473}
