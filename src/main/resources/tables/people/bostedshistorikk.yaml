title: Hvor en pasient bodde tidligere
source: HIS 80508 ch. 2
beneath: pasient_id
in_period: t.til_dato >= :from
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  til_dato: {label: Siste dag på dette bostedet, required: true}
  kommunenummer: {label: Bostedskommune, code: 3402, width: 4}
  bydel: {label: Bydel, type: digits, width: 2}
