title: Organisasjonsenheter
source: HIS 80508 ch. 3.3
register: true
columns:
  navn: {label: Enhetens navn, required: true}
  overordnet_id: {label: Enheten over, ref: enhet}
  sektor: {label: Sektor; arves ovenfra, code: sektor}
  orgnr: {label: Organisasjonsnummer; arves ovenfra, type: digits}
  resh_id: {label: RESH-id, type: digits}
  her_id: {label: HER-id; arves ovenfra, type: digits}
  kommunenummer: {label: Kommunenummer; arves ovenfra, code: 3402, width: 4}
  nedlagt_dato: {label: Siste dag i drift; bare for en nedlagt enhet}
  npr_enhetsnummer: {label: Enhetens løpenummer (enhetID) i tidligere leveranser til NPR, type: id}
  naeringskode: {label: Næringskode (NACE) for et behandlingssted, type: code}
  avdelingskode: {label: Avdelingskode etter rundskriv IK 44/89, type: digits}
  isf_refusjon: {label: Godkjent for ISF-refusjon; tom sendes som 2, code: 1101}
