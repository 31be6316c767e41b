title: Tjenester
source: HIS 80315 ch. 4.9.1; IPLOS 3.7 TJENESTE
beneath: pasient_id
in_period: >-
  coalesce(t.start_dato, t.vedtak_dato) <= :to
  and greatest(coalesce(t.slutt_dato, :to), t.start_dato) >= :from
placed_by: [start_dato, vedtak_dato]
lasts_until: coalesce(t.slutt_dato, 'infinity')
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  tjenestetype: {label: Tjenestetype, code: 9151, required: true}
  vedtak_dato: {label: Vedtatt, required: true}
  soknad_id: {label: Søknaden, ref: soknad}
  start_dato: {label: Startet}
  slutt_dato: {label: Siste dag, not_before: start_dato}
  timer_per_uke: {label: Timer per uke, type: decimal}
  institusjon_orgnr: {label: Institusjonens organisasjonsnummer, type: digits}
  lokal_tjenestetype: {label: Kommunens egen tjenestetype}
  planlagt_start_dato: {label: Startdato etter vedtaket}
  undertype: {label: Undertype av tjenesten (tjTjenUnderType i IPLOS 3.5), type: integer}
  ressurstimer_per_uke: {label: Personelltimer per uke, type: decimal}
  rullerende: {label: Oppholdet gjentas etter en plan, code: 9159}
  iplos_vedtak_id: {label: Vedtakets nummer i IPLOS (tjVeID), type: integer}
  iplos_vedtak_nr: {label: Vedtakets plass i rekken (tjVeNrID), type: integer}
