title: Søknader om tjenester
source: HIS 80315
beneath: pasient_id
in_period: >-
  t.mottatt_dato between :from and :to or t.vedtak_dato between :from and :to
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  tjenestetype: {label: Tjenesten det er søkt om, code: 9151, required: true}
  mottatt_dato: {label: Mottatt, required: true}
  saksbehandler_id: {label: Saksbehandler, ref: tjenesteyter}
  lokal_tjenestetype: {label: Kommunens egen tjenestetype}
  frist: {label: Frist for behandlingen, type: date}
  omfang_sokt: {label: Omfang det er søkt om, type: decimal}
  omfang_enhet: {label: Måleenhet; tom er timer per uke}
  vedtak_dato: {label: Avgjort, not_before: mottatt_dato}
  utfall: {label: Utfall, choices: [innvilget, avslatt]}
  innvilget_tjenestetype: {label: Innvilget tjeneste; tom er som søkt, code: 9151}
  omfang_innvilget: {label: Innvilget omfang, type: decimal}
  etter_klage: {label: Avgjort etter klage, type: flag}
  fornyes_dato: {label: Vedtaket skal fornyes}
