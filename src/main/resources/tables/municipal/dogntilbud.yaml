title: Døgntilbud
source: IPLOS 3.7 DOGNTILBUD
beneath: pasient_id
in_period: t.fra_dato <= :to and greatest(coalesce(t.til_dato, :to), t.fra_dato) >= :from
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  institusjon_orgnr: {label: Organisasjonsnummeret til institusjonen eller boligen, type: digits, required: true}
  fra_dato: {label: Første dag, required: true}
  til_dato: {label: Siste dag, not_before: fra_dato}
