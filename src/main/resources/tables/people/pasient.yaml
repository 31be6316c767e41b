title: Pasienter og tjenestemottakere
source: HIS 80506 ch. 6.2
columns:
  personnummer: {label: "Fødselsnummer, D-nummer eller hjelpenummer", type: person-number, width: 11, privacy: personal}
  id_type: {label: Type nummer; utledes når den er tom, code: 9032}
  fornavn: {label: Fornavn, privacy: name}
  etternavn: {label: Etternavn, privacy: name}
  fodselsdato: {label: Fødselsdato}
  kjonn: {label: Kjønn, code: 3101}
  kommunenummer: {label: Bostedskommune, code: 3402, width: 4}
  bydel: {label: Bydel, type: digits, width: 2}
  adresse: {label: Adresse, privacy: address}
  telefon: {label: Telefon, privacy: address}
  dodsdato: {label: Dødsdato, not_before: fodselsdato}
  hemmelig_navn: {label: Navnet er hemmelig, type: flag}
  hemmelig_adresse: {label: Adressen er hemmelig, type: flag}
  samme_som_id: {label: Pasienten som dette er en tidligere identitet for, ref: pasient}
  fiktivt_navn: {label: Navnet er fiktivt (K4.7), type: flag}
  journal_opprettet_dato: {label: Journalen ble opprettet}
  journal_avsluttet_dato: {label: Journalen ble avsluttet, not_before: journal_opprettet_dato}
  endret_dato: {label: Personopplysningene ble sist endret}
  fodselsaar: {label: Fødselsår; bare når fødselsdatoen er ukjent, type: integer}
  npr_pasientnummer: {label: Pasientens nummer (pasientNr) i tidligere leveranser til NPR, type: id, privacy: personal}
  iplos_personnummer: {label: Personens løpenummer (pePeID) i tidligere leveranser til IPLOS, type: id, privacy: personal}
