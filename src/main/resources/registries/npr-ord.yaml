type: NPR_ORD
basis: >-
  The format follows the official schema of version 53.1.3, and is tested against it and its intake
  checks. Any other version is that structure under another name. No file has been sent to NPR.
parts:
  episode:
    where: ":in_period and :in_units"
    join: >-
      join ord_pasient p on p.id = t.pasient_id
      left join valgt_bosted b on b.pasient_id = t.pasient_id and t.inn_tid::date between b.fra_dato and b.til_dato
      left join ord_henvisning h on h.id = t.henvisning_id and h.pasient_id = t.pasient_id
      left join ord_henvisning f
        on f.id = h.henvisningsperiode_id and f.pasient_id = t.pasient_id and coalesce(f.henvisningsperiode_id, f.id) = f.id
      left join (
        select distinct on (henvisning_id) id from episode
        where henvisning_id in (select id from ord_henvisning where avslutningstype is not null or oppfolging is not null)
        order by henvisning_id, inn_tid desc, id desc) siste on siste.id = t.id
      cross join lateral (select t.type = 'opphold' and t.ut_tid >= :to_tid as senere) s
    order: t.inn_tid
    values:
      _type: t.type
      _fagenhet: t.fagenhet_id
      _behandlingssted: t.behandlingssted_id
      _utskrivningsklar: t.utskrivningsklar_dato
      _deltakere: t.deltakere
      _oppfolging: >-
        case when s.senere is not true then coalesce(t.oppfolging, case when siste.id is not null then h.oppfolging end) end
      _egne: nullif(concat_ws('|', t.bydel, t.alder_i_dager, t.avslutningstype, t.oppfolging), '')
      episodeID: t.id
      henvisningsperiodeID: coalesce(f.id, h.id)
      serieID: t.serie
      innDatoTid: t.inn_tid
      utDatoTid: case when s.senere is not true then t.ut_tid end
      fraSted: t.fra_sted
      fraInstitusjonID: t.fra_institusjon_orgnr
      tilSted: case when s.senere is not true then t.til_sted end
      tilInstitusjonID: case when s.senere is not true then t.til_institusjon_orgnr end
      debitor: t.debitor
      komNrHjem: coalesce(t.bostedskommune, b.kommunenummer)
      bydel: coalesce(bydelsnummer(t.bydel), case when t.bostedskommune is null then bydelsnummer(b.bydel) end)
      kommTjeneste: t.kommunal_tjeneste
      episodeFag: t.fagomrade
      fbvTjenesteEpisode: t.fbv_tjeneste
      inntilstand: t.inntilstand
      samtykkekompetanse: t.samtykkekompetanse
      innmateHast: t.hastegrad
      alderIDager: >-
        coalesce(t.alder_i_dager, case when t.inn_tid::date >= p.fodselsdato
        and t.inn_tid::date < p.fodselsdato + interval '1 year' then t.inn_tid::date - p.fodselsdato end)
      omsorgsniva: coalesce(t.omsorgsniva, case t.type when 'opphold' then '1' else '3' end)
      arenafleksibel: t.arenafleksibel
      utTilstand: case when s.senere is not true then t.uttilstand end
      sluttKode: >-
        case when s.senere is not true then coalesce(t.avslutningstype, case when siste.id is not null then h.avslutningstype end) end
      epikriseDato: case when s.senere is not true then t.epikrise_dato end
      epikriseSamtykke: t.epikrise_samtykke
      avdoppAktivitet: case when t.type = 'opphold' then t.aktivitet end
      permisjonsdogn: t.permisjonsdogn
      kontaktType: t.kontakttype
      initiativtaker: t.initiativtaker
      stedAktivitet: t.sted_aktivitet
      polkonAktivitet: case when t.type = 'kontakt' then t.aktivitet end
      polIndir: t.indirekte_aktivitet
    defaults:
      {debitor: 1, komNrHjem: 9999, inntilstand: 1, innmateHast: 4, kontaktType: 2, stedAktivitet: 1}
    fingerprint:
      [_type, _fagenhet, _behandlingssted, episodeID, henvisningsperiodeID, serieID, innDatoTid, utDatoTid,
       fraSted, fraInstitusjonID, tilSted, tilInstitusjonID, debitor, komNrHjem, episodeFag, inntilstand,
       samtykkekompetanse, innmateHast, omsorgsniva, utTilstand, epikriseDato, epikriseSamtykke,
       _utskrivningsklar, permisjonsdogn, kontaktType, stedAktivitet]
    # What these take from the episode itself is in _egne.
    restates: [bydel, alderIDager, sluttKode, _oppfolging]
  henvisning:
    # Without "distinct", the planner may scan the episodes once for each referral.
    where: >-
      t.mottaksdato <= :to and greatest(coalesce(t.sluttdato, :to), t.mottaksdato) >= :from and :in_units
      or t.id in (select distinct henvisning_id from ord_episode)
      or t.id in (
        select distinct t.henvisningsperiode_id from henvisning t
        where t.henvisningsperiode_id is not null
          and (t.mottaksdato <= :to and greatest(coalesce(t.sluttdato, :to), t.mottaksdato) >= :from and :in_units
            or t.id in (select distinct henvisning_id from ord_episode)))
    join: >-
      left join valgt_bosted b on b.pasient_id = t.pasient_id and t.mottaksdato between b.fra_dato and b.til_dato
      left join ord_henvisning f
        on f.id = t.henvisningsperiode_id and f.pasient_id = t.pasient_id and coalesce(f.henvisningsperiode_id, f.id) = f.id
    order: t.mottaksdato
    values:
      _periode: nullif(f.id, t.id)
      _fagenhet: t.fagenhet_id
      _behandlingssted: t.behandlingssted_id
      _oppfolging: t.oppfolging
      _bydel: t.bydel
      henvisningsperiodeID: t.id
      ansienDato: t.ansiennitetsdato
      sluttDato: t.sluttdato
      henvFraInstitusjonID: t.henvist_fra_orgnr
      henvFraTjeneste: t.henvist_fra_tjeneste
      henvFraHPR: t.henvist_fra_hpr
      henvTilInstitusjonID: t.henvist_til_orgnr
      henvTilTjeneste: t.henvist_til_tjeneste
      henvTilHPR: t.henvist_til_hpr
      trygdenasjon: t.trygdenasjon
      nyTilstand: t.ny_tilstand
      henvID: coalesce(t.npr_id, t.id)
      forsteHenvID: t.forste_henvisning
      mottaksDato: t.mottaksdato
      vurdDato: t.vurderingsdato
      henvType: t.henvisningstype
      henvVurd: t.vurdering_utfall
      henvFormal: t.formalitet
      frittBehandlingsvalg: t.fritt_sykehusvalg
      secondOpinion: t.fornyet_vurdering
      debitor: t.debitor
      komNrHjem: coalesce(t.bostedskommune, b.kommunenummer)
      bydel: coalesce(bydelsnummer(t.bydel), case when t.bostedskommune is null then bydelsnummer(b.bydel) end)
      kommunalTjeneste: t.kommunal_tjeneste
      fbvTjenesteHenvisning: t.fbv_tjeneste
      tutor: t.begjaert_av
      omsnivahenv: t.omsorgsniva
      fagomrade: t.fagomrade
      pakkeforlop: t.pakkeforlop
      tildeltDato: t.tildelt_dato
      rettTilHelsehjelp: t.rett_til_helsehjelp
      avvistKode: t.avvist_kode
      fristStartBehandling: t.frist
      varslingHelfo: t.varsling_helfo
      datoFormidlet: t.varsling_helfo_dato
      ventetidSluttDato: t.ventetid_sluttdato
      ventetidSluttKode: t.ventetid_sluttkode
    defaults: {frittBehandlingsvalg: 9, komNrHjem: 9999}
    fingerprint:
      [_fagenhet, _behandlingssted, _oppfolging, henvisningsperiodeID, ansienDato, sluttDato, henvFraInstitusjonID,
       henvFraTjeneste, henvTilInstitusjonID, henvTilTjeneste, nyTilstand, henvID, mottaksDato, vurdDato, henvType,
       henvFormal, omsnivahenv, fagomrade, frittBehandlingsvalg, rettTilHelsehjelp, fristStartBehandling,
       tildeltDato, ventetidSluttDato, ventetidSluttKode, komNrHjem]
    restates: [bydel]
  pasient:
    where: t.id in (select pasient_id from ord_episode union select pasient_id from ord_henvisning)
    values:
      kjonn: t.kjonn
      fodselsar: coalesce(extract(year from t.fodselsdato), case when t.fodselsaar between 1000 and 9999 then t.fodselsaar end)
    defaults: {kjonn: 0, fodselsar: 1900}
  foresatt:
    where: t.pasient_id in (select id from ord_pasient) and t.registrert_tid < :to_tid
    order: t.registrert_tid
    values:
      relasjon: t.relasjon
      samtykkekompetanse: t.samtykkekompetanse
      foreldrerett: t.foreldrerett
      datoTidRegistrert: t.registrert_tid
    defaults: {samtykkekompetanse: 2}
  individuell_plan:
    # The message has room for one: the last that was recorded.
    where: >-
      t.pasient_id in (select id from ord_pasient) and t.id in (
        select distinct on (pasient_id) id from individuell_plan where dato <= :to order by pasient_id, dato desc, id desc)
    values:
      individuellPlan: t.planstatus
      rolleIP: t.rolle
      individuellPlanDato: t.dato
  pasienttilstand:
    values:
      pasientBorAlene: t.bor_alene
      egneBarn: t.egne_barn
      samlivStatus: t.samlivsstatus
      omsorgssituasjon: t.omsorgssituasjon
      psykososialeForhold: t.psykososiale_forhold
      psykososialtFunksjonsniva: t.funksjonsniva
  henvisningstilstand:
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
  utsettelse:
    join: join ord_henvisning h on h.id = t.henvisning_id
    order: coalesce(t.dato, h.vurderingsdato, h.mottaksdato)
    values:
      _dato: t.dato
      utsettKode: t.kode
      utsettDato: coalesce(t.dato, h.vurderingsdato, h.mottaksdato)
      datoEpisode: t.planlagt_dato
    fingerprint: [utsettKode, _dato]
    restates: [utsettDato]
  henvisningsgrunn:
    order: t.rekkefolge
    values:
      henvisningsgrunnNr: t.rekkefolge
      barnet: t.barnet
      barnetsMiljo: t.miljo
  planlagt_episode:
    join: join ord_henvisning h on h.id = t.henvisning_id
    order: t.planlagt_tid, t.planlagt_uke
    values:
      _enhet: t.planlagt_enhet_id
      planlagtID: t.id
      episodeID: t.episode_id
      opprPlanlEpisodeDatoTid: t.opprettet_tid
      omsorgsniva: coalesce(t.omsorgsniva, h.omsorgsniva, '3')
      typeTidPlanlagtEpi: case when t.planlagt_tid is null then '1' else '3' end
      planlagtUke: t.planlagt_uke
      planlagtDatoTid: t.planlagt_tid
      varsletDato: t.varslet_dato
      lukkPlanlagtEpisode: t.lukkekode
      lukketDato: t.lukket_dato
  barnevern:
    order: t.dato
    values:
      barnevernetsRolle: t.rolle
      datoRolle: t.dato
  permisjon:
    where: t.episode_id in (select id from ord_episode where type = 'opphold') and t.fra_tid < :to_tid
    order: t.fra_tid
    values:
      startDatoTid: t.fra_tid
      stoppDatoTid: case when t.til_tid < :to_tid then t.til_tid end
      permisjonType: t.type
    defaults: {permisjonType: 1}
  postopphold:
    where: t.episode_id in (select id from ord_episode where type = 'opphold') and t.inn_tid < :to_tid
    order: t.inn_tid
    values:
      _enhet: t.post_id
      _fagenhet: t.fagenhet_id
      innDatoTid: t.inn_tid
      utDatoTid: case when t.ut_tid < :to_tid then t.ut_tid end
  samarbeidspart:
    where: t.episode_id in (select id from ord_episode where type = 'kontakt')
    values:
      _tjeneste: t.tjeneste
      tjenester: samarbeidstjeneste(t.tjeneste)
      institusjonID: t.institusjon_orgnr
    fingerprint: [_tjeneste, institusjonID]
    restates: [tjenester]
  takst:
    where: t.episode_id in (select id from ord_episode where type = 'kontakt')
    values:
      typeForskrift: t.forskrift
      takstnummer: t.nummer
      antall: t.antall
  episodetidspunkt:
    order: t.tid
    values:
      tidspunkt: t.tid
      typeTidspunkt: t.type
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
      tjenesteFag: t.fagomrade
      instID: t.institusjon_orgnr
  prosedyre:
    order: t.start_tid, t.rekkefolge, t.kode_nr
    values:
      _tjeneste: t.utfort_tjeneste_id
      typeTiltak: t.type_tiltak
      startDatoTid: t.start_tid
      sluttDatoTid: t.slutt_tid
      prosNr: t.rekkefolge
      tilstNr: t.tilstand_nr
      kodeNr: t.kode_nr
      kodeverk: t.kodeverk
      kodeVersjon: t.kodeversjon
      kodeVerdi: t.kode
    defaults: {typeTiltak: 1}
    fingerprint: [_tjeneste, typeTiltak, startDatoTid, sluttDatoTid, prosNr, kodeNr, kodeverk, kodeVersjon, kodeVerdi]
  helseperson:
    where: >-
      (t.episode_id, coalesce(t.prosedyre_id, '')) in (
        select id, '' from ord_episode where type = 'kontakt' union all select episode_id, id from ord_prosedyre)
    values:
      _prosedyre: t.prosedyre_id
      polUtforende: t.kategori
      spesialist: t.spesialist
      rolle: t.rolle
  maling:
    order: t.tid, t.type, t.betegnelse, t.rekkefolge
    values:
      typeMaling: coalesce(t.betegnelse, t.type)
      malingKodeverk: case when t.type is not null then '9178' end
      typeMalingKodet: t.type
      malingDatoTid: t.tid
      maleresultatNr: t.rekkefolge
      verdi: t.verdi
      enhet: t.maleenhet
    defaults: {typeMaling: ukjent}
