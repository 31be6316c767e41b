title: Søknader om tjenester
source: HIS 80315 ch. 3.4
beneath: pasient_id
in_period: >-
  least(t.mottatt_dato, t.vedtak_dato) <= :to
  and (t.vedtak_dato is null or greatest(t.mottatt_dato, t.vedtak_dato, t.fornyes_dato) >= :from)
lasts_until: coalesce(t.vedtak_dato, 'infinity')
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten, ref: enhet, required: true}
  tjenestetype: {label: Tjenesten det er søkt om, code: 9151, required: true}
  mottatt_dato: {label: Mottatt, required: true}
  saksbehandler_id: {label: Saksbehandler, ref: tjenesteyter}
  lokal_tjenestetype: {label: Kommunens egen tjenestetype det er søkt om}
  frist: {label: Frist for behandlingen, type: date}
  omfang_sokt: {label: Omfang det er søkt om, type: decimal}
  omfang_enhet: {label: Måleenhet; tom er timer per uke}
  vedtak_dato: {label: Avgjort, not_before: mottatt_dato}
  utfall: {label: Utfall, choices: [innvilget, avslatt]}
  innvilget_tjenestetype: {label: Innvilget tjeneste; tom er som søkt, code: 9151}
  omfang_innvilget: {label: Innvilget omfang, type: decimal}
  etter_klage: {label: Avgjort etter klage, type: flag}
  fornyes_dato: {label: Vedtaket skal fornyes}
  saksnummer: {label: Referanse til saken i saksarkivet; tom er radens id}
  innvilget_lokal_tjenestetype: {label: Kommunens egen tjenestetype som er innvilget}
  innvilget_omfang_enhet: {label: Måleenhet når en annen tjeneste er innvilget; tom er som søkt}
  iplos_vedtak_id: {label: Vedtakets nummer i IPLOS (tjVeID), type: integer}
  iplos_vedtak_nr: {label: Vedtakets plass i rekken (tjVeNrID), type: integer}
