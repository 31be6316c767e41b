title: Rettslig grunnlag
source: HIS 80702 ch. 7.11
beneath: pasient_id
in_period: >-
  t.fra_tid < :to_tid and greatest(coalesce(t.til_tid, :to_tid), t.fra_tid) >= :from_tid
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  hjemmel: {label: Hjemmel, code: 9300, required: true}
  fra_tid: {label: Gjelder fra, required: true}
  til_tid: {label: Opphørte, not_before: fra_tid}
  dognopphold: {label: Med eller uten døgnopphold, code: 9312}
  gyldig_til_dato: {label: "Gyldig til, med forlengelser"}
  grunnlag_status: {label: Status, code: 9298}
