type: NPR_ORD
basis: >-
  The outer levels follow an official schema of a sibling message. The other names are at second
  hand or Helserapport's own; the content is that of HIS 1031.
parts:
  episode:
    where: ":in_period and :in_units"
    join: >-
      join ord_pasient p on p.id = t.pasient_id
      left join ord_henvisning h on h.id = t.henvisning_id and h.pasient_id = t.pasient_id
      cross join lateral (select t.type = 'opphold' and t.ut_tid >= :to_tid as senere) s
    order: t.inn_tid
    values:
      _type: t.type
      _fagenhet: t.fagenhet_id
      _behandlingssted: t.behandlingssted_id
      episodeID: t.id
      henvisningsperiodeID: h.id
      serieID: t.serie
      innDatoTid: t.inn_tid
      utDatoTid: case when s.senere is not true then t.ut_tid end
      fraSted: t.fra_sted
      fraInstitusjonID: t.fra_institusjon_orgnr
      tilSted: case when s.senere is not true then t.til_sted end
      tilInstitusjonID: case when s.senere is not true then t.til_institusjon_orgnr end
      debitor: t.debitor
      komNrHjem: coalesce(t.bostedskommune, p.kommunenummer)
      episodeFag: t.fagomrade
      inntilstand: t.inntilstand
      samtykkekompetanse: t.samtykkekompetanse
      innmateHast: t.hastegrad
      omsorgsniva: coalesce(t.omsorgsniva, case t.type when 'opphold' then '1' else '3' end)
      utTilstand: case when s.senere is not true then t.uttilstand end
      epikriseDato: case when s.senere is not true then t.epikrise_dato end
      epikriseSamtykke: t.epikrise_samtykke
      utskrKlarDato: t.utskrivningsklar_dato
      permisjonsdogn: t.permisjonsdogn
      kontaktType: t.kontakttype
      stedAktivitet: t.sted_aktivitet
    defaults:
      {debitor: 1, komNrHjem: 9999, inntilstand: 1, innmateHast: 4, kontaktType: 2, stedAktivitet: 1}
  henvisning:
    # Without "distinct", the planner may scan the episodes once for each referral.
    where: >-
      t.mottaksdato <= :to and greatest(coalesce(t.sluttdato, :to), t.mottaksdato) >= :from and :in_units
      or t.id in (select distinct henvisning_id from ord_episode)
    join: join ord_pasient p on p.id = t.pasient_id
    order: t.mottaksdato
    values:
      _fagenhet: t.fagenhet_id
      _behandlingssted: t.behandlingssted_id
      _oppfolging: t.oppfolging
      henvisningsperiodeID: t.id
      ansienDato: t.ansiennitetsdato
      sluttDato: t.sluttdato
      henvFraInstitusjonID: t.henvist_fra_orgnr
      henvFraTjeneste: t.henvist_fra_tjeneste
      henvTilInstitusjonID: t.henvist_til_orgnr
      henvTilTjeneste: t.henvist_til_tjeneste
      nyTilstand: t.ny_tilstand
      henvisningID: coalesce(t.npr_id, t.id)
      mottaksDato: t.mottaksdato
      vurdDato: t.vurderingsdato
      henvType: t.henvisningstype
      henvFormal: t.formalitet
      omsorgsniva: t.omsorgsniva
      fagomrade: t.fagomrade
      frittSykehusvalg: t.fritt_sykehusvalg
      rettTilHelsehjelp: t.rett_til_helsehjelp
      fristStartBehandling: t.frist
      tildeltDato: t.tildelt_dato
      ventetidSluttDato: t.ventetid_sluttdato
      ventetidSluttKode: t.ventetid_sluttkode
      komNrHjem: coalesce(t.bostedskommune, p.kommunenummer)
    defaults: {frittSykehusvalg: 9}
  pasient:
    where: t.id in (select pasient_id from ord_episode union select pasient_id from ord_henvisning)
    values:
      kjonn: t.kjonn
      fodselsar: extract(year from t.fodselsdato)
    defaults: {kjonn: 0}
  utsettelse:
    order: t.dato
    values:
      utsettKode: t.kode
      utsettDato: t.dato
  samarbeidspart:
    values:
      tjeneste: t.tjeneste
      institusjonID: t.institusjon_orgnr
  tilstand:
    # Axes V and VI have a list of their own, as in the view klassifikasjonskode.
    join: >-
      cross join lateral (
        select coalesce(t.kodeverk, case when t.akse in ('5', '6') then 'B' else 'D' end) as kodeverk) k
    order: t.akse, t.rekkefolge, t.kode_nr
    values:
      tilstNr: t.rekkefolge
      akse: t.akse
      kodeNr: t.kode_nr
      kodeverk: k.kodeverk
      kodeVersjon: t.kodeversjon
      kodeVerdi: case k.kodeverk when 'D' then replace(t.kode, '.', '') else t.kode end
  utfort_tjeneste:
    order: t.start_tid
    values:
      _enhet: t.utforende_enhet_id
      startDatoTid: t.start_tid
      sluttDatoTid: t.slutt_tid
      fagomrade: t.fagomrade
      institusjonID: t.institusjon_orgnr
  prosedyre:
    order: t.start_tid, t.rekkefolge, t.kode_nr
    values:
      _tjeneste: t.utfort_tjeneste_id
      typeTiltak: t.type_tiltak
      startDatoTid: t.start_tid
      sluttDatoTid: t.slutt_tid
      prosNr: t.rekkefolge
      kodeNr: t.kode_nr
      kodeverk: t.kodeverk
      kodeVersjon: t.kodeversjon
      kodeVerdi: t.kode
    defaults: {typeTiltak: 1}
