title: Henvisninger
source: HIS 1031 ch. 5.3
beneath: pasient_id
in_period: >-
  t.mottaksdato <= :to and greatest(coalesce(t.sluttdato, :to), t.mottaksdato) >= :from
  or t.id in (select e.henvisning_id from episode e where e.inn_tid < :to_tid and case e.type
  when 'kontakt' then e.inn_tid else greatest(coalesce(e.ut_tid, :to_tid), e.inn_tid) end >= :from_tid)
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  mottaksdato: {label: Mottatt, required: true}
  ansiennitetsdato: {label: Ansiennitetsdato}
  vurderingsdato: {label: Vurdert}
  fagomrade: {label: Fagområde, code: 8451}
  formalitet: {label: Henvisningsformalitet, code: 8442}
  omsorgsniva: {label: Omsorgsnivå, code: 8406}
  rett_til_helsehjelp: {label: Rett til helsehjelp, code: 8444}
  frist: {label: Frist for nødvendig helsehjelp, type: date}
  ventetid_sluttdato: {label: Ventetiden sluttet, not_before: mottaksdato}
  ventetid_sluttkode: {label: Hvorfor ventetiden sluttet, code: 8445}
  sluttdato: {label: Henvisningsperioden sluttet, not_before: mottaksdato}
