title: Henvisninger
source: HIS 1031 ch. 5.3
beneath: pasient_id
in_period: >-
  t.mottaksdato <= :to and greatest(coalesce(t.sluttdato, :to), t.mottaksdato) >= :from
  or exists (select from episode e where e.henvisning_id = t.id and e.inn_tid < :to_tid and case e.type
  when 'kontakt' then e.inn_tid else greatest(coalesce(e.ut_tid, :to_tid), e.inn_tid) end >= :from_tid)
lasts_until: coalesce(t.sluttdato, 'infinity')
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten (2031), ref: enhet, required: true}
  mottaksdato: {label: Mottatt (2054), required: true}
  ansiennitetsdato: {label: Ansiennitetsdato (2101)}
  vurderingsdato: {label: Vurdert (2111)}
  fagomrade: {label: Fagområde (2104), code: 8451, width: 3}
  formalitet: {label: Henvisningsformalitet, code: 8442}
  omsorgsniva: {label: Omsorgsnivå (2142), code: 8406}
  rett_til_helsehjelp: {label: Rett til helsehjelp (2110), code: 8444}
  frist: {label: Frist for nødvendig helsehjelp (2105), type: date}
  ventetid_sluttdato: {label: Ventetiden sluttet (2034), not_before: mottaksdato}
  ventetid_sluttkode: {label: Hvorfor ventetiden sluttet (2035), code: 8445, outcome: true}
  sluttdato: {label: Henvisningsperioden sluttet (2091), not_before: mottaksdato}
  npr_id: {label: Henvisningens id hos NPR; tom er id (2032), type: id}
  henvist_fra_orgnr: {label: Helseinstitusjonen som henviste (2051), type: digits}
  henvist_fra_tjeneste: {label: Tjenesten som henviste (2052), code: 8404}
  juridisk_grunnlag: {label: Lovgrunnlag for behandlingen (2053), code: 8706}
  henvisningstype: {label: Hva det er henvist til (2108), code: 8455}
  ny_tilstand: {label: Ny eller kjent tilstand (2109), code: 8430}
  behandlet_tidligere: {label: Behandlet ved institusjonen før (2103), code: 1103}
  fritt_sykehusvalg: {label: Har brukt fritt sykehusvalg; tom sendes som 9 (2106), code: 1103}
  behandlingsniva: {label: Behandlingsnivå rus (2050), code: 8464}
  fagenhet_id: {label: Enheten med det faglige ansvaret; tom er enhet_id (2029), ref: enhet}
  behandlingssted_id: {label: Behandlingsstedet; tom er enhet_id (2030), ref: enhet}
  tildelt_dato: {label: Tildelt behandlingsdato (2033)}
  avslutningstype: {label: Hvordan rusbehandlingen sluttet (2090), code: 8719}
  henvist_til_orgnr: {label: Helseinstitusjonen som det er henvist videre til (2143), type: digits}
  henvist_til_tjeneste: {label: Tjenesten som det er henvist videre til (2144), code: 8404}
  oppfolging: {label: Avtalt oppfølging (2068), codes: 8720, outcome: true}
  bostedskommune: {label: Bostedskommune ved henvisningen; tom er pasientens, code: 3402, width: 4}
  vurdering_utfall: {label: Utfallet av vurderingen, code: 8485, outcome: true}
  avvist_kode: {label: Institusjonens kode for hvorfor henvisningen ble avvist uten vurdering, type: code}
  pakkeforlop: {label: Vurdert til pakkeforløp, code: 1101}
  fornyet_vurdering: {label: Gjelder fornyet vurdering (second opinion), code: 1101}
  henvisningsperiode_id: {label: Henvisningen som åpnet perioden; tom når denne åpner sin egen, ref: henvisning}
  forste_henvisning: {label: Id for den første henvisningen i forløpet; også fra en annen institusjon, type: id}
  henvist_fra_hpr: {label: HPR-nummeret til den som henviste, type: digits}
  henvist_til_hpr: {label: HPR-nummeret til den som det er henvist videre til, type: digits}
  begjaert_av: {label: Hvem som har begjært tvungent vern, code: 8443}
  debitor: {label: Debitor, code: 8426}
  trygdenasjon: {label: Landet der pasienten har trygderettigheter, code: 9043}
  bydel: {label: Bydel ved henvisningen; tom er pasientens, type: digits, width: 2}
  kommunal_tjeneste: {label: Mottar kommunal helse- og omsorgstjeneste, code: 1103}
  fbv_tjeneste: {label: Tjeneste i fritt behandlingsvalg, code: 8486}
  varsling_helfo: {label: Varsling av Helfo ved fristbrudd, code: 9180}
  varsling_helfo_dato: {label: Helfo ble varslet eller pasienten takket nei til det}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
