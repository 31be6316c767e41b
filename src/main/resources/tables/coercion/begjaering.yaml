title: Begjæringer om tvungen observasjon eller tvungent psykisk helsevern
source: HIS 80702 ch. 7.10.2
beneath: pasient_id
in_period: t.mottatt_dato between :from and :to
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  mottatt_dato: {label: Mottatt, required: true}
  gjelder: {label: Hva begjæringen gjelder, code: 9309}
  myndighet: {label: Myndigheten som framsatte den, code: 9290}
  kontaktinformasjon: {label: Myndighetens navn og adresse, privacy: address}
  faglig_ansvarlig_id: {label: Faglig ansvarlig, ref: tjenesteyter}
  merknad: {label: Merknad, privacy: personal}
