title: Kommunens egne tjenestetyper, med koden som id
source: HIS 80315 PL3.12
register: true
columns:
  navn: {label: Navn, required: true}
  tjenestetype: {label: IPLOS-tjenesten som den hører under, code: 9151, required: true}
