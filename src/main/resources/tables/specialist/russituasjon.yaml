title: Situasjon ved start av rusbehandling
source: HIS 1031 ch. 5.1-5.2
beneath: episode_id
in_period: >-
  t.kartlagt_dato between :from and :to
columns:
  episode_id: {label: Episoden (2403), ref: episode, required: true}
  kartlagt_dato: {label: Kartlagt (2040-2047), required: true}
  boligforhold: {label: Boligforhold (2041), code: 8709}
  yrkesstatus: {label: Yrkesstatus (2094), code: 8708}
  graviditet: {label: Gravid (2036), code: 1103}
  brukt_sproyter: {label: Har brukt sprøyter (2060), code: 1103}
  pabegynt_tid: {label: Kartleggingen begynte; tom er kartlagt_dato (2401)}
  avsluttet_tid: {label: Kartleggingen sluttet; tom er da den begynte (2402), not_before: pabegynt_tid}
  uker_gravid: {label: Uker gravid (2037), type: integer}
  vedvarende_sykdom: {label: Har vedvarende somatisk sykdom eller skade (2049), code: 1103}
  stabil_bosituasjon: {label: Stabil bosituasjon siste fire uker (2088), code: 1103}
  samlivsstatus: {label: Samlivsstatus (2089), code: 8414}
  sivilstatus: {label: Sivilstatus, code: 8415}
  bor_sammen_med: {label: Bor sammen med (2255), codes: 8723}
  antall_barn: {label: Antall egne barn (2008), type: integer}
  utdanning: {label: Høyeste fullførte utdanning (2093), code: 8707}
  hovedinntektskilde: {label: Hovedinntektskilde (2092), code: 8416}
  fodeland: {label: Fødeland (2098), code: 8732}
  behov_for_tolk: {label: Behov for tolk (2097), code: 8418}
  profesjonell_hjelp: {label: Har fått profesjonell hjelp for psykiske vansker (2056), code: 1103}
  selvmordsforsok: {label: Selvmordsforsøk (2055), code: 8729}
  antall_rusmidler: {label: Antall rusmidler siste seks måneder (2059), type: integer}
  alder_forste_sproyte: {label: Alder ved første sprøytebruk; 99 er ukjent (2057), type: integer}
  sproytebruk: {label: Sprøytebruk siste fire uker (2062), code: 8743}
  individuell_plan: {label: Status for individuell plan (2044), code: 8705}
  individuell_plan_dato: {label: Planens status ble registrert; tom er kartlagt_dato (2045)}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
