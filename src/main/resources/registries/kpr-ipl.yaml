type: KPR_IPL
basis: >-
  The program's tests hold version 3.7 against the official schema and the intake's checks of 2019,
  and 3.5 against its official schema. No later version has been seen, and no file has been sent.
compact_dates: true
parts:
  tjeneste:
    where: ":in_period and :in_units"
    order: t.vedtak_dato, t.tjenestetype, t.start_dato
    values:
      _soknad: t.soknad_id
      tjVeID: t.iplos_vedtak_id
      tjVeNrID: t.iplos_vedtak_nr
      tjTjenType: t.tjenestetype
      tjTjenUnderType: t.undertype
      tjVedtDato: t.vedtak_dato
      tjTimerUke: round(t.timer_per_uke, 2)
      tjResTimerUke: round(t.ressurstimer_per_uke, 2)
      tjRullerende: t.rullerende
      tjInstOrgnr: t.institusjon_orgnr
      tjFraDato: t.start_dato
      tjTilDato: t.slutt_dato
  soknad:
    where: >-
      t.utfall = 'avslatt' and coalesce(t.vedtak_dato between :from and :to, t.mottatt_dato <= :to) and :in_units
      or t.id in (select distinct soknad_id from ipl_tjeneste)
    order: t.vedtak_dato, t.tjenestetype
    values:
      _avslag: t.utfall = 'avslatt' and t.vedtak_dato between :from and :to and :in_units
      tjVeID: t.iplos_vedtak_id
      tjVeNrID: t.iplos_vedtak_nr
      tjTjenType: t.tjenestetype
      tjSoknadDato: t.mottatt_dato
      tjVedtDato: t.vedtak_dato
  soknadsklage:
    where: >-
      t.id in (select distinct on (soknad_id) id from soknadsklage
               where soknad_id in (select id from ipl_soknad) and mottatt_dato <= :to
               order by soknad_id, mottatt_dato desc, id desc)
    values:
      tjKlageMottatt: t.mottatt_dato
      tjKlageBesvart: t.besvart_dato
  pasient:
    where: t.id in (select pasient_id from ipl_tjeneste union select pasient_id from ipl_soknad)
    join: >-
      left join (select pasient_id, min(dato) as dato
                 from (select pasient_id, mottatt_dato as dato from soknad
                       union all select pasient_id, vedtak_dato from tjeneste) alle
                 group by pasient_id) forste on forste.pasient_id = t.id
      left join (select pasient_id, max(endret_dato) as dato from personopplysning
                 group by pasient_id) endret on endret.pasient_id = t.id
      left join valgt_bosted b on b.pasient_id = t.id and :to between b.fra_dato and b.til_dato
    values:
      # The ledger's fingerprint has the age as the first release took it.
      _alder: alder(t.fodselsdato, greatest(least(:to, t.dodsdato), t.fodselsdato))
      _fodselsaar: case when t.fodselsdato is null then t.fodselsaar end
      peAlder: >-
        case when t.fodselsdato is not null then alder(t.fodselsdato, greatest(:age_day, t.fodselsdato))
        else greatest(extract(year from :age_day)::integer, t.fodselsaar) - t.fodselsaar end
      peKjonn: case t.kjonn when '1' then 'M' when '2' then 'K' end
      peKomnr: b.kommunenummer
      peBydelsnr: b.bydel
      peFraDato: coalesce(t.journal_opprettet_dato, forste.dato)
      peDodDato: t.dodsdato
      peEndrDato: coalesce(t.endret_dato, endret.dato, t.journal_opprettet_dato, forste.dato)
    fingerprint: [_alder, peKjonn, peKomnr, peBydelsnr, peFraDato, peDodDato, peEndrDato]
    restates: [peAlder]
  personopplysning:
    from: personopplysningsperiode
    where: >-
      t.pasient_id in (select id from ipl_pasient) and :in_period
      and (t.til_dato < t.fra_dato or coalesce(t.siste_dag, :to) >= greatest(:from, t.fra_dato))
    order: t.fra_dato
    values:
      poHusstand: t.husstand
      poOmsorgBarn: t.omsorg_barn
      poPrivHjelp: t.privat_hjelp
      poBoligTilr: t.bolig_tilrettelagt
      poVurdTann: to_char(t.vurdert_tannhelse_dato, 'YYYYMM')
      poVurdLege: to_char(t.vurdert_lege_dato, 'YYYYMM')
      poIndPlan: t.individuell_plan
      poHarKoordinator: t.koordinator
      poArbBistBehov: t.arbeid_bistand_behov
      poArbBistMottar: t.arbeid_bistand_mottar
      poArbTranspBehov: t.arbeid_transport_behov
      poArbTranspMottar: t.arbeid_transport_mottar
      poFriBistBehov: t.fritid_bistand_behov
      poFriBistMottar: t.fritid_bistand_mottar
      poFriTranspBehov: t.fritid_transport_behov
      poFriTranspMottar: t.fritid_transport_mottar
      poLegeMiddGj: t.legemiddelgjennomgang
      poLegeMiddGjDato: t.legemiddelgjennomgang_dato
      poErnKartlagt: t.ernaering_kartlagt
      poErnKartlagtDato: t.ernaering_kartlagt_dato
      poErnRisiko: t.ernaering_risiko
      poErnRisikoDato: t.ernaering_risiko_dato
      poErnPlan: t.ernaering_plan
      poErnPlanDato: t.ernaering_plan_dato
      poFraDato: t.fra_dato
      poTilDato: t.siste_dag
      poVenteliste: t.venteliste
      poVentelisteDato: t.venteliste_dato
      poHeldg: t.heldogns
      poHab: t.habilitering
      poHabDato: t.habilitering_dato
    fingerprint:
      [poHusstand, poOmsorgBarn, poPrivHjelp, poBoligTilr, poVurdTann, poVurdLege, poIndPlan, poHarKoordinator,
       poArbBistBehov, poArbBistMottar, poArbTranspBehov, poArbTranspMottar, poFriBistBehov, poFriBistMottar,
       poFriTranspBehov, poFriTranspMottar, poLegeMiddGj, poLegeMiddGjDato, poErnKartlagt, poErnKartlagtDato,
       poErnRisiko, poErnRisikoDato, poErnPlan, poErnPlanDato, poFraDato, poTilDato]
  funksjon:
    from: funksjonsperiode
    where: >-
      t.pasient_id in (select id from ipl_pasient) and :in_period
      and (t.til_dato < t.dato or coalesce(t.siste_dag, :to) >= greatest(:from, t.dato))
    order: t.dato, length(t.variabel), t.variabel
    values:
      fnFunkType: t.variabel
      fnFunkVerdi: t.verdi
      fnFraDato: t.dato
      fnTilDato: t.siste_dag
  diagnose:
    where: t.pasient_id in (select id from ipl_pasient) and :in_period
    order: t.fra_dato, t.kodeverk, t.kode
    values:
      diKodeVersjon: t.kodeverk
      diDiagKode: t.kode
      diFraDato: t.fra_dato
      diTilDato: t.til_dato
  dogntilbud:
    where: t.pasient_id in (select id from ipl_pasient) and :in_period
    order: t.fra_dato
    values:
      dgInstOrgnr: t.institusjon_orgnr
      dgFraDato: t.fra_dato
      dgTilDato: t.til_dato
