/*
audience: [commission]
columns:
  pasient: {label: Pasient, display: heading}
  personnummer: {label: Fødselsnummer, display: heading}
  pasient_id: {label: Pasient (id), display: heading}
  enhet_id: {label: Enhet (id), display: data}
  enhet: {label: Enhet}
sort_names: {pasient: pasientrekkefolge}
*/
