title: Diagnoser i kommunen
source: HIS 80315 ch. 4.4.2; IPLOS 3.7 DIAGNOSE
beneath: pasient_id
in_period: t.fra_dato <= :to and greatest(coalesce(t.til_dato, :to), t.fra_dato) >= :from
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  kodeverk: {label: Kodeverk, choices: [ICPC-2, ICD-10], required: true}
  kode: {label: Diagnosekode, code: [ICD-10, ICPC-2], required: true}
  fra_dato: {label: Gjelder fra, required: true}
  til_dato: {label: Gjelder til, not_before: fra_dato}
