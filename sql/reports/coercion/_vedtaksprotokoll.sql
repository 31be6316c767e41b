/*
extends: _vedtaksliste
columns:
  begrunnelse: {label: Grunn, code: [9254, 9258, 9260]}
  parorende_info: {label: Pårør., code: 9257}
  begrunnelse_tekst: {label: Begrunnelse, display: below}
*/
