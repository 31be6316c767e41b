title: Perioder som en kilde dekker
source: Helserapport
register: true
columns:
  tabell: {label: Tabellen; tom er alle som kilden leverer}
  enhet_id: {label: Enheten med alle under; tom er alle, ref: enhet}
  fra_dato: {label: Første dag som er levert, required: true}
  til_dato: {label: Siste dag som er levert, required: true, not_before: fra_dato}
