title: Anmodninger om å forlenge tvungen observasjon eller tvungent psykisk helsevern
source: HIS 80702 ch. 7.10.1
beneath: pasient_id
in_period: t.anmodet_dato between :from and :to or t.avgjort_dato between :from and :to
lasts_until: t.avgjort_dato
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  anmodet_dato: {label: Anmodningen ble sendt, required: true}
  anmodet_til_dato: {label: Det er bedt om forlengelse til, not_before: anmodet_dato}
  faglig_ansvarlig_id: {label: Faglig ansvarlig, ref: tjenesteyter}
  avgjort_dato: {label: Kontrollkommisjonen avgjorde saken, not_before: anmodet_dato}
  utfall: {label: Kontrollkommisjonens vedtak, code: 9289, outcome: true}
  forlenget_til_dato: {label: Forlenget til}
  merknad: {label: Merknad, privacy: personal}
