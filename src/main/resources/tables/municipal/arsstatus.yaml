title: Årsstatus for langtidsbeboere
source: HIS 80315 PL8.11
beneath: pasient_id
in_period: t.dato <= :to
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  dato: {label: Registrert, required: true}
  registrert_av_id: {label: Registrert av, ref: tjenesteyter}
