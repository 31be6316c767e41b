title: Gjennomføring av vedtak
source: HIS 80702 ch. 7.4-7.6
beneath: vedtak_id
columns:
  vedtak_id: {label: Vedtaket, ref: vedtak, required: true}
  start_tid: {label: Start, required: true}
  slutt_tid: {label: Slutt, not_before: start_tid}
  lopenummer: {label: Løpenummer, type: integer}
  endring: {label: Endring, code: 9272, outcome: true}
  utfort_av_id: {label: Utført av, ref: tjenesteyter}
  legemiddel: {label: Legemiddel}
  dose: {label: Dose}
  administrasjonsform: {label: Administrasjonsform}
  avsluttet: {label: Skjermingen etter vedtaket er avsluttet med dette, type: flag}
  beskrivelse: {label: Om gjennomføringen, privacy: personal}
  merknad: {label: Merknad, privacy: personal}
