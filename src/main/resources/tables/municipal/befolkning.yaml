title: Folketall
source: SSBs befolkningsstatistikk eller kommunens egne tall
register: true
columns:
  enhet_id: {label: Kommunen eller bydelen, ref: enhet, required: true}
  dato: {label: Dagen som folketallet gjelder, required: true}
  fra_alder: {label: Laveste alder, type: integer, required: true}
  til_alder: {label: Høyeste alder; tom er uten øvre grense, type: integer}
  antall: {label: Innbyggere, type: integer, required: true}
