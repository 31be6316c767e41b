title: Døgnplasser
source: Virksomhetens egne tall
register: true
columns:
  enhet_id: {label: Sengeposten som oppholdene er registrert på, ref: enhet, required: true}
  fra_dato: {label: Første dag, required: true}
  til_dato: {label: Siste dag; tom er til enhetens neste rad, not_before: fra_dato}
  antall: {label: Senger i drift, type: integer, required: true}
