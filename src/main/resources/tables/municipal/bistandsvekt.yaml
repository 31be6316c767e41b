title: Vekter for samlet bistandsbehov
source: Kommunens egne, etter SSBs samlemål
register: true
columns:
  variabel: {label: Funksjonsvariabel, code: 9111, required: true}
  vekt: {label: Variabelens vekt i gjennomsnittet, type: decimal, required: true}
