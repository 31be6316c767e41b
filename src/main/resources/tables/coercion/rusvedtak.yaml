title: Vedtak og fastholding i rusinstitusjon
source: forskrift om rettigheter og tvang i rusinstitusjon § 12
beneath: pasient_id
in_period: >-
  t.vedtatt_tid::date between :from and :to or t.iverksatt_tid::date between :from and :to
placed_by: [iverksatt_tid, vedtatt_tid]
lasts_until: coalesce(t.opphort_tid, t.gyldig_til_tid)
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  type: {label: Type vedtak eller avgjørelse, code: rustvang, required: true}
  vedtatt_tid: {label: Vedtatt eller nedtegnet, required: true}
  iverksatt_tid: {label: Iverksatt}
  opphort_tid: {label: Opphørte, not_before: iverksatt_tid}
  gyldig_til_tid: {label: Gyldig til}
  besluttet_av_id: {label: Institusjonens leder eller den som har fullmakt, ref: tjenesteyter}
  begrunnelse_tekst: {label: Begrunnelse, privacy: personal}
  pasientens_uttalelse: {label: Pasientens syn, privacy: personal}
  pasient_informert_tid: {label: Pasienten ble underrettet}
  parorende_info: {label: Underretning til nærmeste pårørende, code: 9257}
