title: Kontaktpersoner for registrene
source: NPR ide 53.1.2
register: true
columns:
  enhet_id: {label: Enheten, ref: enhet, required: true}
  type: {label: Type kontaktperson, code: 8471, required: true}
  navn: {label: Navn, required: true}
  telefon: {label: Telefon}
  epost: {label: E-postadresse}
