title: Pårørende
source: HIS 80315 ch. 6.2
beneath: pasient_id
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  navn: {label: Navn, required: true, privacy: name}
  relasjon: {label: Forhold til pasienten, code: 9033}
  naermeste: {label: Er nærmeste pårørende, type: flag}
  adresse: {label: Adresse, privacy: address}
  telefon_privat: {label: Telefon privat, privacy: address}
  telefon_arbeid: {label: Telefon på arbeid, privacy: address}
