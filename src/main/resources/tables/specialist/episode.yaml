title: Avdelingsopphold og kontakter
source: HIS 1031 ch. 5.4
beneath: pasient_id
in_period: >-
  t.inn_tid < :to_tid and case t.type when 'kontakt' then t.inn_tid
  else greatest(coalesce(t.ut_tid, :to_tid), t.inn_tid) end >= :from_tid
lasts_until: case t.type when 'opphold' then coalesce(t.ut_tid, 'infinity') end
columns:
  pasient_id: {label: Pasienten, ref: pasient, required: true}
  enhet_id: {label: Enheten (2023), ref: enhet, required: true}
  type: {label: Type episode, choices: [opphold, kontakt], required: true}
  inn_tid: {label: Start (2026), required: true}
  ut_tid: {label: Slutt (2028), not_before: inn_tid}
  henvisning_id: {label: Henvisningen, ref: henvisning}
  omsorgsniva: {label: Omsorgsnivå (2153), code: 8406}
  hastegrad: {label: Hastegrad (2152), code: 8428}
  kontakttype: {label: Kontakttype (2096), code: 8432}
  fra_sted: {label: Kom fra (2147), code: 8408}
  til_sted: {label: Dro til (2155), code: 8408, outcome: true}
  inntilstand: {label: Tilstand ved ankomst (2150), code: 8427}
  uttilstand: {label: Tilstand ved utskrivning (2154), code: 8431, outcome: true}
  debitor: {label: Debitor, code: 8426}
  utskrivningsklar_dato: {label: Utskrivningsklar (2145)}
  epikrise_dato: {label: Epikrisen ble sendt (2024)}
  epikrise_samtykke: {label: Samtykke til å sende epikrise (2397), code: 9064}
  fagenhet_id: {label: Enheten med det faglige ansvaret; tom er enhet_id (2021), ref: enhet}
  behandlingssted_id: {label: Behandlingsstedet; tom er enhet_id (2022), ref: enhet}
  serie: {label: Behandlingsserien som episoden inngår i (2027), type: id}
  fra_institusjon_orgnr: {label: Helseinstitusjonen som pasienten kom fra (2148), type: digits}
  til_institusjon_orgnr: {label: Helseinstitusjonen som pasienten dro til (2396), type: digits}
  fagomrade: {label: Fagområde (2149), code: 8451, width: 3}
  behandlingsniva: {label: Behandlingsnivå rus (2020), code: 8736}
  samtykkekompetanse: {label: Har samtykkekompetanse (2151), code: 8411}
  permisjonsdogn: {label: Permisjonsdøgn i oppholdet i år (2146), type: integer}
  sted_aktivitet: {label: Hvor kontakten fant sted; tom sendes som 1, code: 8434}
  bostedskommune: {label: Bostedskommune ved episoden; tom er pasientens, code: 3402, width: 4}
  bydel: {label: Bydel ved episoden; tom er pasientens, type: digits, width: 2}
  aktivitet: {label: Behandlingsform, code: 8452}
  indirekte_aktivitet: {label: Hva en indirekte kontakt besto i, code: 8454}
  initiativtaker: {label: Hvem som tok initiativ til kontakten, code: 8433}
  deltakere: {label: Pårørende som deltok, codes: 8425}
  arenafleksibel: {label: Utført arenafleksibelt, code: 1101}
  kommunal_tjeneste: {label: Kommunal tjeneste som pasienten mottok ved start, code: 8481}
  fbv_tjeneste: {label: Tjeneste i fritt behandlingsvalg, code: 8486}
  avslutningstype: {label: Hvordan rusbehandlingen sluttet; tom på siste episode er henvisningens, code: 8466}
  oppfolging: {label: Avtalt oppfølging; tom på siste episode er henvisningens, codes: 8720, outcome: true}
  alder_i_dager: {label: Alder i dager for barn under ett år; tom regnes ut fra fødselsdatoen, type: integer}
  merknad: {label: Merknad; sendes aldri til registrene, privacy: personal}
