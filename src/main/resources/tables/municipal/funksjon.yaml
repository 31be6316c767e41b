title: Funksjonsvurderinger
source: HIS 80342 ch. 4.5; IPLOS 3.7 FUNKSJON
beneath: pasient_id
in_period: t.dato <= :to and greatest(coalesce(t.til_dato, :to), t.dato) >= :from
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  dato: {label: Vurdert, required: true}
  variabel: {label: Funksjonsvariabel, code: 9111, required: true}
  verdi: {label: "Skår 1-5, eller 9 for ikke relevant", code: funksjonsverdi, required: true}
  vurdert_av_id: {label: Vurdert av, ref: tjenesteyter}
  til_dato: {label: Gjelder til; tom er til neste vurdering, not_before: dato}
