title: Husstand og andre personopplysninger
source: HIS 80315 ch. 6.2; IPLOS 3.7 PERSONOPPL
beneath: pasient_id
in_period: t.fra_dato <= :to and greatest(coalesce(t.til_dato, :to), t.fra_dato) >= :from
# The iplos-* lists stay beside the national ones, since sites' values and code mappings name them.
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  fra_dato: {label: Gjelder fra, required: true}
  til_dato: {label: Gjelder til; tom er til neste registrering, not_before: fra_dato}
  endret_dato: {label: Opplysningene om personen ble sist endret (peEndrDato)}
  sivilstand: {label: Sivilstand, code: 3103}
  boligtype: {label: Boligtype, code: 9112}
  husstand: {label: Husstand, code: [9335, iplos-husstand]}
  omsorg_barn: {label: Har omsorg for barn, code: 9159}
  privat_hjelp: {label: Får privat ubetalt hjelp, code: 9168}
  bolig_tilrettelagt: {label: Boligen er tilrettelagt, code: 9159}
  vurdert_tannhelse_dato: {label: Sist vurdert av tannhelsepersonell}
  vurdert_lege_dato: {label: Sist vurdert av lege}
  individuell_plan: {label: Individuell plan, code: [9336, iplos-plan]}
  koordinator: {label: Har koordinator, code: [9188, iplos-svar]}
  arbeid_bistand_behov: {label: Trenger bistand til arbeid eller utdanning, code: [9337, iplos-svar]}
  arbeid_bistand_mottar: {label: Mottar bistand til arbeid eller utdanning, code: [9338, iplos-mottar]}
  arbeid_transport_behov: {label: Trenger transport til arbeid eller utdanning, code: [9339, iplos-svar]}
  arbeid_transport_mottar: {label: Mottar transport til arbeid eller utdanning, code: [9340, iplos-mottar]}
  fritid_bistand_behov: {label: Trenger bistand til fritidsaktiviteter, code: [9337, iplos-svar]}
  fritid_bistand_mottar: {label: Mottar bistand til fritidsaktiviteter, code: [9338, iplos-mottar]}
  fritid_transport_behov: {label: Trenger transport til fritidsaktiviteter, code: [9339, iplos-svar]}
  fritid_transport_mottar: {label: Mottar transport til fritidsaktiviteter, code: [9340, iplos-mottar]}
  legemiddelgjennomgang: {label: Legemidlene er gjennomgått, code: iplos-svar}
  legemiddelgjennomgang_dato: {label: Dato for legemiddelgjennomgangen}
  ernaering_kartlagt: {label: Ernæringen er kartlagt, code: iplos-svar}
  ernaering_kartlagt_dato: {label: Dato for kartleggingen}
  ernaering_risiko: {label: Risiko for underernæring, code: iplos-svar}
  ernaering_risiko_dato: {label: Dato for risikovurderingen}
  ernaering_plan: {label: Har ernæringsplan, code: iplos-svar}
  ernaering_plan_dato: {label: Dato for ernæringsplanen}
  venteliste: {label: Står på venteliste, code: 9159}
  venteliste_dato: {label: Dato for ventelisten}
  heldogns: {label: Får heldøgns tjenester, code: 9159}
  habilitering: {label: Habilitering eller rehabilitering, code: 9159}
  habilitering_dato: {label: Dato for habiliteringen}
