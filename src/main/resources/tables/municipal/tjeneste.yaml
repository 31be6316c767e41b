title: Tjenester
source: HIS 80315
beneath: pasient_id
in_period: >-
  coalesce(t.start_dato, t.vedtak_dato) <= :to
  and greatest(coalesce(t.slutt_dato, :to), t.start_dato) >= :from
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  tjenestetype: {label: Tjenestetype, code: 9151, required: true}
  vedtak_dato: {label: Vedtatt, required: true}
  soknad_id: {label: Søknaden, ref: soknad}
  start_dato: {label: Startet}
  slutt_dato: {label: Sluttet, not_before: start_dato}
  timer_per_uke: {label: Timer per uke, type: decimal}
  institusjon_orgnr: {label: Institusjonens organisasjonsnummer, type: digits}
