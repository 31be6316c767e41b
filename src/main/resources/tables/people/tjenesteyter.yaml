title: Tjenesteytere
source: HIS 80508
register: true
columns:
  navn: {label: Navn, required: true}
  stilling: {label: Stilling}
