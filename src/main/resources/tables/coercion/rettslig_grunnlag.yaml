title: Rettslig grunnlag
source: HIS 80702 ch. 7.11
beneath: pasient_id
in_period: >-
  t.fra_tid < :to_tid and greatest(coalesce(t.til_tid, :to_tid), t.fra_tid) >= :from_tid
lasts_until: coalesce(t.til_tid, 'infinity')
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  hjemmel: {label: Hjemmel, code: 9300, required: true}
  fra_tid: {label: Gjelder fra, required: true}
  til_tid: {label: Opphørte, not_before: fra_tid}
  dognopphold: {label: Med eller uten døgnopphold, code: 9312}
  gyldig_til_dato: {label: "Gyldig til, med forlengelser"}
  grunnlag_status: {label: Status, code: 9298, outcome: true}
  etablert_dato: {label: "Vernet ble etablert, når det var før denne raden, som ved en annen institusjon"}
  forlengelse_nr: {label: Antall forlengelser, type: integer}
  faglig_ansvarlig_id: {label: Faglig ansvarlig, ref: tjenesteyter}
  annen_hjemmel: {label: Hjemmelen i tekst (LP9.1)}
  vedtatt_av: {label: Domstolen eller nemnda som har vedtatt grunnlaget, privacy: personal}
  overfort_fra: {label: Institusjonen pasienten er overført fra}
  annen_institusjon_fra_dato: {label: Midlertidig opphold i institusjon som ikke er godkjent}
  annen_institusjon_til_dato: {label: Tilbakeført derfra, not_before: annen_institusjon_fra_dato}
  fra_fengsel: {label: Overført fra fengsel, type: flag}
  til_fengsel: {label: Skal til fengsel etter behandlingen, type: flag}
  til_fengsel_dato: {label: Overført til fengsel}
  barnets_syn: {label: Om et barn på 12-15 år selv er enig i oppholdet, choices: [enig, uenig]}
  forelagt_kommisjonen_dato: {label: Barnets sak ble brakt inn for kontrollkommisjonen}
  merknad: {label: "Merknad, ved nødrett (LP8.1) en beskrivelse av situasjonen", privacy: personal}
