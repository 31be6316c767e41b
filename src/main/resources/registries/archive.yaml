# Where each table's records are within a patient's element, so that a deleted one can be taken out of
# an archived message. An entry must hold for every format that has been released.
#
#   path:   XPath to the elements, one for each record. $table is the number of that table's records.
#   key:    The attributes that tell them apart, from the element or the nearest above; "." is its text.
#           Alone, it is the record's id. Without it, they are in the order of the ledger.
#   stored: The same key as SQL on the table. An element that no remaining row accounts for is removed.
#   remove: XPath from the element to what is removed, when that is not just the element.
NPR_ORD:
  episode: {path: Episode, key: [episodeID]}
  henvisning: {path: Henvisningsperiode, key: [henvisningsperiodeID]}
  utsettelse: {path: .//Utsettelse, key: [henvisningsperiodeID, utsettKode], stored: "henvisning_id, kode"}
  samarbeidspart: {path: Episode//Samarbeidspart, key: [episodeID], stored: episode_id}
  tilstand:
    path: Episode/Tilstand/Kode
    key: [episodeID, kodeVerdi]
    stored: episode_id, case when akse in ('5', '6') then kode else replace(kode, '.', '') end
  utfort_tjeneste: {path: Episode/Tjeneste, key: [episodeID], stored: episode_id}
  prosedyre:
    path: Episode/Tjeneste/Tiltak/Prosedyre/Kode
    key: [episodeID, kodeVerdi]
    stored: episode_id, kode
    remove: . | ancestor::Tiltak[count(.//Kode) = 1]
NPR_SBS:
  russituasjon: {path: Russituasjon, key: [russituasjonID]}
  episode: {path: Russituasjon, key: [episodeID]}
  henvisning:
    {path: Russituasjon, key: [henvisningsperiodeID], remove: "@henvisningsperiodeID | @avslutningstype"}
  rusmiddel: {path: Russituasjon/Rusmiddel, key: [russituasjonID, rangering], stored: "russituasjon_id, rangering"}
  barn_i_boenhet:
    {path: Russituasjon/BarnISammeBoenhet, key: [russituasjonID, bosituasjon, alder], stored: "russituasjon_id, bosituasjon, aldersgruppe"}
  psykisk_vanske: {path: Russituasjon/PsykiskHelse, key: [russituasjonID, vanske], stored: "russituasjon_id, type"}
NPR_VTK:
  vedtak: {path: Vedtak, key: [vedtakID]}
  rettslig_grunnlag: {path: RettsligGrunnlag, key: [grunnlagID]}
  gjennomforing:
    path: Vedtak/Gjennomforing
    key: [vedtakID, startDatoTid]
    stored: vedtak_id, to_char(start_tid, 'YYYY-MM-DD"T"HH24:MI:SS')
  klage:
    path: Vedtak/Klage
    key: [vedtakID, framsattDatoTid]
    stored: vedtak_id, to_char(framsatt_tid, 'YYYY-MM-DD"T"HH24:MI:SS')
KPR_IPL:
  personopplysning: {path: PERSONOPPL}
  funksjon: {path: FUNKSJON}
  diagnose: {path: DIAGNOSE}
  dogntilbud: {path: DOGNTILBUD}
  # The services come first, then the refusals. A service also holds its application's dates.
  tjeneste: {path: "TJENESTE[position() <= $tjeneste]"}
  soknad:
    path: TJENESTE/tjSoknadDato
    key: ["."]
    stored: to_char(mottatt_dato, 'YYYYMMDD')
    remove: . | parent::*[count(preceding-sibling::TJENESTE) >= $tjeneste]
  soknadsklage:
    path: TJENESTE/tjKlageMottatt
    key: ["."]
    stored: to_char(mottatt_dato, 'YYYYMMDD')
    remove: . | ../tjKlageBesvart
