title: Vedtak etter psykisk helsevernloven
source: HIS 80702 ch. 7
beneath: pasient_id
in_period: >-
  t.vedtatt_tid::date between :from and :to or t.iverksatt_tid::date between :from and :to
  or coalesce(t.vedtatt_tid, t.iverksatt_tid) is null
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  vedtakstype: {label: Vedtakstype, code: 9275, required: true}
  rettslig_grunnlag_id: {label: Rettslig grunnlag, ref: rettslig_grunnlag}
  lopenummer: {label: Løpenummer, type: integer}
  vedtatt_tid: {label: Vedtatt eller nedtegnet}
  iverksatt_tid: {label: Iverksatt}
  opphort_tid: {label: Opphørte, not_before: iverksatt_tid}
  gyldig_til_tid: {label: Gyldig til}
  faglig_ansvarlig_id: {label: Faglig ansvarlig, ref: tjenesteyter}
  begrunnelse: {label: Begrunnelse, codes: [9254, 9258, 9260]}
  utlosende_arsak: {label: Utløsende årsak, codes: 9255}
  begrunnelse_tekst: {label: Begrunnelse i tekst, privacy: personal}
  parorende_info: {label: Informasjon til nærmeste pårørende, code: 9257}
  pasient_informert_tid: {label: Pasienten ble informert}
  oppstartsforutsetning: {label: Forutsetning for oppstart, code: [9263, 9264]}
  hastevedtak: {label: Hastevedtak, type: flag}
  hastevedtak_av_id: {label: Den som fattet hastevedtaket, ref: tjenesteyter}
  ansvarlig_informert_tid: {label: Faglig ansvarlig ble informert}
  opprettholdt: {label: Hastevedtaket ble opprettholdt, type: flag}
