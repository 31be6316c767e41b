# Where each table's records are within a patient's element, so that a deleted one can be taken out of
# an archived message. An entry must hold for every format that has been released.
#
#   path:   XPath to the elements, one for each record. $table is the number of that table's records.
#   key:    The attributes that tell them apart, from the element or the nearest above; "." is its text.
#           Alone, the first that is found is the record's id. Without it, they are in the ledger's order.
#   stored: The same key as SQL on the table. An element that no remaining row accounts for is removed.
#   remove: XPath from the element to what is removed, when that is not just the element. $id is its key.
NPR_ORD:
  episode:
    path: Episode
    key: [episodeID]
    # A stand-in referral has its episode's dates.
    remove: ". | ../Henvisningsperiode[@henvisningsperiodeID = concat('uten-henvisning:', $id)]"
  henvisning:
    path: Henvisningsperiode | Henvisningsperiode/Henvisning[position() > 1]
    key: [henvID, henvisningsperiodeID]
    # An episode can carry how its referral ended.
    remove: . | ../Episode[@henvisningsperiodeID = $id]/@sluttKode | ../Episode[@henvisningsperiodeID = $id]/Oppfolging
  foresatt: {path: Pasient/Omsorgsperson}
  individuell_plan: {path: Pasient/IndividuellPlan}
  pasienttilstand: {path: Pasient/PasientTilstand, key: [henvisningsperiodeID], stored: henvisning_id}
  henvisningstilstand: {path: .//Henvisningstilstand/Tilstand/Kode, key: [henvisningsperiodeID], stored: henvisning_id}
  henvisningsgrunn: {path: .//Henvisningsgrunn, key: [henvisningsperiodeID, barnet], stored: "henvisning_id, barnet"}
  planlagt_episode: {path: .//PlanlagtEpisode, key: [planlagtID]}
  barnevern: {path: .//Barnevernet, key: [henvisningsperiodeID, barnevernetsRolle], stored: "henvisning_id, rolle"}
  permisjon:
    path: Episode/AvdOpp/Permisjon
    key: [episodeID, startDatoTid]
    stored: episode_id, to_char(fra_tid, 'YYYY-MM-DD"T"HH24:MI:SS')
  postopphold:
    path: Episode/AvdOpp/PostOpp
    key: [episodeID, innDatoTid]
    stored: episode_id, to_char(inn_tid, 'YYYY-MM-DD"T"HH24:MI:SS')
  takst: {path: Episode/Kontakt/Takst, key: [episodeID, takstnummer], stored: "episode_id, nummer"}
  episodetidspunkt: {path: Episode/Tidspunkt, key: [episodeID, typeTidspunkt], stored: "episode_id, type"}
  helseperson: {path: Episode//Helseperson, key: [episodeID, polUtforende], stored: "episode_id, kategori"}
  maling:
    path: Episode/Maling/Maleresultat
    key: [episodeID, verdi]
    stored: episode_id, verdi
    remove: . | parent::*[count(*) = 1]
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
NPR_PAK:
  pakkeforlop: {path: Forlop, key: [forlopID]}
  forlopshendelse: {path: Forlop/ForlopHendelse, key: [hendelseID]}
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
