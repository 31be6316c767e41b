title: Pasientens omsorgspersoner
source: NPR ord 53.1.3, Omsorgsperson
beneath: pasient_id
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  relasjon: {label: Relasjon til pasienten, code: 8422, required: true}
  registrert_tid: {label: Sist registrert, required: true}
  samtykkekompetanse: {label: Kan samtykke for pasienten; tom sendes som 2, code: 1101}
  foreldrerett: {label: Har foreldreansvar, code: 1101}
