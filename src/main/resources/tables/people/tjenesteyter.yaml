title: Tjenesteytere
source: HIS 80508
register: true
columns:
  navn: {label: Navn, required: true}
  stilling: {label: Stilling}
  kompetanse: {label: Kompetanse til å gjøre vedtak etter psykisk helsevernloven, code: kompetanse}
  kompetanse_fra_dato: {label: Spesialistgodkjenningen eller dispensasjonen gjelder fra}
