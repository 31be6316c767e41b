title: Husstand og andre personopplysninger
source: HIS 80315 ch. 6.2; IPLOS 3.5 PERSONOPPL
beneath: pasient_id
in_period: t.fra_dato <= :to and greatest(coalesce(t.til_dato, :to), t.fra_dato) >= :from
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  fra_dato: {label: Gjelder fra, required: true}
  til_dato: {label: Gjelder til; tom er til neste registrering, not_before: fra_dato}
  endret_dato: {label: Opplysningene om personen ble sist endret (peEndrDato)}
  sivilstand: {label: Sivilstand, code: 3103}
  boligtype: {label: Boligtype, code: 9112}
  husstand: {label: Husstand, code: iplos-husstand}
  omsorg_barn: {label: Har omsorg for barn, code: 9159}
  privat_hjelp: {label: Får privat ubetalt hjelp, code: 9168}
  bolig_tilrettelagt: {label: Boligen er tilrettelagt, code: 9159}
  vurdert_tannhelse_dato: {label: Sist vurdert av tannhelsepersonell}
  vurdert_lege_dato: {label: Sist vurdert av lege}
  individuell_plan: {label: Individuell plan, code: iplos-plan}
  koordinator: {label: Har koordinator, code: iplos-svar}
  arbeid_bistand_behov: {label: Trenger bistand til arbeid eller utdanning, code: iplos-svar}
  arbeid_bistand_mottar: {label: Mottar bistand til arbeid eller utdanning, code: iplos-mottar}
  arbeid_transport_behov: {label: Trenger transport til arbeid eller utdanning, code: iplos-svar}
  arbeid_transport_mottar: {label: Mottar transport til arbeid eller utdanning, code: iplos-mottar}
  fritid_bistand_behov: {label: Trenger bistand til fritidsaktiviteter, code: iplos-svar}
  fritid_bistand_mottar: {label: Mottar bistand til fritidsaktiviteter, code: iplos-mottar}
  fritid_transport_behov: {label: Trenger transport til fritidsaktiviteter, code: iplos-svar}
  fritid_transport_mottar: {label: Mottar transport til fritidsaktiviteter, code: iplos-mottar}
  legemiddelgjennomgang: {label: Legemidlene er gjennomgått, code: iplos-svar}
  legemiddelgjennomgang_dato: {label: Dato for legemiddelgjennomgangen}
  ernaering_kartlagt: {label: Ernæringen er kartlagt, code: iplos-svar}
  ernaering_kartlagt_dato: {label: Dato for kartleggingen}
  ernaering_risiko: {label: Risiko for underernæring, code: iplos-svar}
  ernaering_risiko_dato: {label: Dato for risikovurderingen}
  ernaering_plan: {label: Har ernæringsplan, code: iplos-svar}
  ernaering_plan_dato: {label: Dato for ernæringsplanen}
