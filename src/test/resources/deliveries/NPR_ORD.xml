<?xml version="1.0" encoding="UTF-8"?>
<Melding xmlns="http://www.npr.no/xmlstds/58_0_1_ord" versjon="58.0.1" meldingstype="B" fraDatoPeriode="2026-01-01" tilDatoPeriode="2026-11-30" uttakDato="2026-12-01" leverandor="ukjent" navnEPJ="ukjent" versjonEPJ="ukjent" versjonUt="Helserapport VERSJON" lopenr="1">
  <Kontaktperson kontPerson="Teknisk" meldTelefon="00000001" meldEpost1="teknisk@hf.example" typeKontaktperson="1"/>
  <Institusjon institusjonID="310000019">
    <Enhet enhetID="1" orgNr="310000019" enhetLokal="Åsen &lt;DPS&gt;" reshID="990001" offAvdKode="7200" isfRefusjon="1"/>
    <Enhet enhetID="2" orgNr="310000019" enhetLokal="Fagenheten" reshID="990002" isfRefusjon="2"/>
    <Enhet enhetID="S-3" orgNr="310000035" enhetLokal="Stedet" reshID="990003" nace="86.104" isfRefusjon="2"/>
    <Objektholder pasientNr="NR">
      <Pasient pasientNr="NR" kjonn="2" fodselsar="1988">
        <PasientTilstand henvisningsperiodeID="H" pasientBorAlene="2" egneBarn="1" samlivStatus="1" omsorgssituasjon="9" psykososialeForhold="6.0" psykososialtFunksjonsniva="55"/>
        <Omsorgsperson relasjon="1" samtykkekompetanse="2" foreldrerett="1" datoTidRegistrert="2026-01-10T12:00:00"/>
        <IndividuellPlan individuellPlan="101" rolleIP="23" individuellPlanDato="2026-04-01"/>
      </Pasient>
      <Henvisningsperiode henvisningsperiodeID="H" ansienDato="2026-01-05" sluttDato="2026-06-01" henvFraInstitusjonID="310000027" henvFraTjeneste="41" henvFraHPR="9000001" henvTilInstitusjonID="310000035" henvTilTjeneste="44" henvTilHPR="9000002" trygdenasjon="SE" nyTilstand="2">
        <Henvisning henvID="N-17" forsteHenvID="F-1" mottaksDato="2026-01-10" vurdDato="2026-01-12" henvType="10" henvVurd="2" henvFormal="22" frittBehandlingsvalg="2" secondOpinion="2" debitor="1" komNrHjem="4601" bydel="03" kommunalTjeneste="2" fbvTjenesteHenvisning="RB01" tutor="3" omsnivahenv="1" fagomrade="360" pakkeforlop="1" tildeltDato="2026-01-25" rettTilHelsehjelp="3" avvistKode="A7" fristStartBehandling="2026-03-01" varslingHelfo="3" datoFormidlet="2026-01-28" ventetidSluttDato="2026-02-01" ventetidSluttKode="1">
          <Henvisningstilstand>
            <Tilstand tilstNr="1">
              <Kode kodeNr="1" Kodeverk="D" kodeVersjon="2026" kodeVerdi="F102"/>
            </Tilstand>
          </Henvisningstilstand>
          <RefEnhet enhetID="S-3" typeEnhet="1"/>
          <RefEnhet enhetID="2" typeEnhet="2"/>
          <RefEnhet enhetID="1" typeEnhet="3"/>
          <RefEnhet enhetID="1" typeEnhet="7"/>
          <Utsettelse utsettKode="22" utsettDato="2026-01-20" datoEpisode="2026-01-25"/>
          <Henvisningsgrunn henvisningsgrunnNr="1" barnet="10"/>
          <Henvisningsgrunn henvisningsgrunnNr="2" barnetsMiljo="1"/>
          <PlanlagtEpisode planlagtID="PL1" episodeID="E1" opprPlanlEpisodeDatoTid="2026-01-20T09:00:00" omsorgsniva="1" typeTidPlanlagtEpi="3" planlagtDatoTid="2026-02-01T10:00:00" varsletDato="2026-01-21" lukkPlanlagtEpisode="AA10" lukketDato="2026-02-01">
            <RefEnhet enhetID="1" typeEnhet="1"/>
            <RefEnhet enhetID="1" typeEnhet="2"/>
            <RefEnhet enhetID="1" typeEnhet="7"/>
          </PlanlagtEpisode>
          <PlanlagtEpisode planlagtID="PL2" omsorgsniva="3" typeTidPlanlagtEpi="1" planlagtUke="2026-W20">
            <RefEnhet enhetID="S-3" typeEnhet="1"/>
            <RefEnhet enhetID="S-3" typeEnhet="2"/>
            <RefEnhet enhetID="S-3" typeEnhet="7"/>
          </PlanlagtEpisode>
        </Henvisning>
        <Henvisning henvID="H2" mottaksDato="2026-03-15" frittBehandlingsvalg="9" komNrHjem="0301" bydel="04">
          <RefEnhet enhetID="S-3" typeEnhet="1"/>
          <RefEnhet enhetID="S-3" typeEnhet="2"/>
          <RefEnhet enhetID="S-3" typeEnhet="3"/>
          <RefEnhet enhetID="S-3" typeEnhet="7"/>
        </Henvisning>
        <Barnevernet barnevernetsRolle="4" datoRolle="2026-01-11"/>
      </Henvisningsperiode>
      <Henvisningsperiode henvisningsperiodeID="uten-henvisning:E2" sluttDato="2026-05-02">
        <Henvisning henvID="uten-henvisning:E2" mottaksDato="2026-05-02" frittBehandlingsvalg="9" komNrHjem="0301" ventetidSluttDato="2026-05-02" ventetidSluttKode="1">
          <RefEnhet enhetID="S-3" typeEnhet="1"/>
          <RefEnhet enhetID="S-3" typeEnhet="2"/>
          <RefEnhet enhetID="S-3" typeEnhet="3"/>
          <RefEnhet enhetID="S-3" typeEnhet="7"/>
        </Henvisning>
      </Henvisningsperiode>
      <Episode episodeID="E1" henvisningsperiodeID="H" serieID="S-1" innDatoTid="2026-02-01T10:00:00" utDatoTid="2026-04-01T12:30:00" fraSted="3" fraInstitusjonID="310000027" tilSted="99" tilInstitusjonID="310000035" debitor="24" komNrHjem="5001" kommTjeneste="2" episodeFag="365" fbvTjenesteEpisode="RB01" inntilstand="1" samtykkekompetanse="2" innmateHast="1" omsorgsniva="1" arenafleksibel="2" utTilstand="1" sluttKode="3" epikriseDato="2026-04-03" epikriseSamtykke="2">
        <AvdOpp avdoppAktivitet="6" permisjonsdogn="4">
          <Permisjon startDatoTid="2026-03-06T15:00:00" stoppDatoTid="2026-03-10T18:00:00" permisjonType="2"/>
          <PostOpp tjenesteenhetID="S-3" fagenhetID="2" innDatoTid="2026-02-01T10:00:00" utDatoTid="2026-02-10T09:00:00"/>
        </AvdOpp>
        <Tidspunkt tidspunkt="2026-03-28T00:00:00" typeTidspunkt="2"/>
        <Tidspunkt tidspunkt="2026-03-28T14:10:00" typeTidspunkt="3"/>
        <RefEnhet enhetID="S-3" typeEnhet="1"/>
        <RefEnhet enhetID="2" typeEnhet="2"/>
        <RefEnhet enhetID="1" typeEnhet="3"/>
        <RefEnhet enhetID="1" typeEnhet="7"/>
        <Tilstand tilstNr="1" akse="1">
          <Kode kodeNr="1" Kodeverk="D" kodeVersjon="2025" kodeVerdi="F001"/>
          <Kode kodeNr="2" Kodeverk="D" kodeVersjon="2026" kodeVerdi="G301"/>
        </Tilstand>
        <Tilstand tilstNr="1" akse="5">
          <Kode kodeNr="1" Kodeverk="B" kodeVersjon="2026" kodeVerdi="1.1"/>
        </Tilstand>
        <Tjeneste startDatoTid="2026-02-01T10:00:00">
          <Tiltak typeTiltak="1">
            <Prosedyre prosNr="1">
              <Kode kodeNr="1" Kodeverk="M" kodeVersjon="2026" kodeVerdi="IAAA00"/>
            </Prosedyre>
            <Prosedyre prosNr="2">
              <Kode kodeNr="1" Kodeverk="S" kodeVersjon="2026" kodeVerdi="42KD"/>
            </Prosedyre>
          </Tiltak>
        </Tjeneste>
        <Tjeneste instID="310000027" tjenesteenhetID="2" startDatoTid="2026-02-02T08:00:00" sluttDatoTid="2026-02-02T15:00:00" tjenesteFag="852">
          <Tiltak typeTiltak="2" startDatoTid="2026-02-02T09:00:00" sluttDatoTid="2026-02-02T09:30:00">
            <Helseperson polUtforende="1" rolle="2"/>
            <Prosedyre prosNr="1" tilstNr="1">
              <Kode kodeNr="1" Kodeverk="Q" kodeVersjon="2025" kodeVerdi="AA0AG"/>
              <Kode kodeNr="2" Kodeverk="Q" kodeVersjon="2026" kodeVerdi="ZTX0EA"/>
            </Prosedyre>
          </Tiltak>
        </Tjeneste>
        <Deltaker deltakerType="1"/>
        <Deltaker deltakerType="3"/>
        <Maling typeMaling="Blodtrykk" malingDatoTid="2026-02-03T10:00:00">
          <Maleresultat maleresultatNr="1" verdi="130" enhet="mmHg"/>
          <Maleresultat maleresultatNr="2" verdi="85" enhet="mmHg"/>
        </Maling>
        <Maling typeMaling="HoNOSsamlet" malingKodeverk="9178" typeMalingKodet="HoNOSsamlet" malingDatoTid="2026-02-04T10:00:00">
          <Maleresultat maleresultatNr="1" verdi="17"/>
        </Maling>
        <Oppfolging oppfolgingType="1"/>
        <Oppfolging oppfolgingType="4"/>
      </Episode>
      <Episode episodeID="E2" henvisningsperiodeID="uten-henvisning:E2" innDatoTid="2026-05-02T10:00:00" debitor="1" komNrHjem="0301" bydel="04" inntilstand="1" innmateHast="4" alderIDager="200" omsorgsniva="3">
        <Kontakt kontaktType="5" initiativtaker="2" stedAktivitet="3" polkonAktivitet="1" polIndir="22">
          <Samarbeidspart tjenester="110" institusjonID="310000027"/>
          <Helseperson polUtforende="4" spesialist="1" rolle="1"/>
          <Takst typeForskrift="PO" takstnummer="201b" antall="2"/>
        </Kontakt>
        <RefEnhet enhetID="S-3" typeEnhet="1"/>
        <RefEnhet enhetID="S-3" typeEnhet="2"/>
        <RefEnhet enhetID="S-3" typeEnhet="3"/>
        <RefEnhet enhetID="S-3" typeEnhet="7"/>
        <Tilstand tilstNr="2">
          <Kode kodeNr="1" Kodeverk="D" kodeVersjon="2026" kodeVerdi="F102"/>
        </Tilstand>
      </Episode>
    </Objektholder>
  </Institusjon>
</Melding>
