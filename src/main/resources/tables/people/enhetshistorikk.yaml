title: Hva en enhet var tidligere
source: HIS 80508 ch. 3.3
register: true
columns:
  enhet_id: {label: Enheten, ref: enhet, required: true}
  til_dato: {label: Siste dag som raden gjelder for, required: true}
  navn: {label: Enhetens navn; tom er som i dag}
  overordnet_id: {label: Enheten over; tom er ingen, ref: enhet}
  sektor: {label: Sektor; arves ovenfra, code: sektor}
  orgnr: {label: Organisasjonsnummer; arves ovenfra, type: digits}
  resh_id: {label: RESH-id; tom er som i dag, type: digits}
  her_id: {label: HER-id; arves ovenfra, type: digits}
  kommunenummer: {label: Kommunenummer; arves ovenfra, code: 3402, width: 4}
