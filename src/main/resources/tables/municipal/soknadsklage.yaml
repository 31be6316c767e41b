title: Klager på vedtak om tjenester
source: HIS 80315 ch. 3.4.3
beneath: soknad_id
in_period: >-
  t.mottatt_dato <= :to and greatest(coalesce(t.besvart_dato, :to), t.mottatt_dato) >= :from
columns:
  soknad_id: {label: Søknaden som vedtaket gjelder, ref: soknad, required: true}
  mottatt_dato: {label: Mottatt, required: true}
  besvart_dato: {label: Besvart, not_before: mottatt_dato}
  utfall_saksbehandler: {label: Utfall av saksbehandlerens nye vurdering, choices: [innvilget, avslatt]}
  utfall_nemnd: {label: Utfall i kommunens utvalg eller nemnd, choices: [innvilget, avslatt]}
  utfall_fylkeslege: {label: Utfall hos fylkeslegen, choices: [innvilget, avslatt]}
  utfall_statsforvalter: {label: Utfall hos statsforvalteren (fylkesmannen), choices: [innvilget, avslatt]}
