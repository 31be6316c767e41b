<?xml version="1.0" encoding="UTF-8"?>
<Melding xmlns="http://www.npr.no/xmlstds/58_0_1_ord" versjon="58.0.1" meldingstype="B" fraDatoPeriode="2026-01-01" tilDatoPeriode="2026-11-30" uttakDato="2026-12-01" leverandor="ukjent" navnEPJ="ukjent" versjonEPJ="ukjent" versjonUt="Helserapport VERSJON" lopenr="1">
  <Kontaktperson kontPerson="Teknisk" meldTelefon="00000001" meldEpost1="teknisk@hf.example" typeKontaktperson="1"/>
  <Institusjon institusjonID="310000019">
    <Enhet enhetID="1" orgNr="310000019" enhetLokal="Fagenheten" reshID="990002" sektor="TSB"/>
    <Enhet enhetID="2" orgNr="310000019" enhetLokal="Åsen &lt;DPS&gt;" reshID="990001" sektor="TSB"/>
    <Enhet enhetID="3" orgNr="310000035" enhetLokal="Stedet" reshID="990003" sektor="TSB"/>
    <Objektholder pasientNr="NR">
      <Pasient pasientNr="NR" kjonn="2" fodselsar="1988"/>
      <Henvisningsperiode henvisningsperiodeID="H" ansienDato="2026-01-05" sluttDato="2026-06-01" henvFraInstitusjonID="310000027" henvFraTjeneste="41" henvTilInstitusjonID="310000035" henvTilTjeneste="44" nyTilstand="2">
        <Henvisning henvisningID="N-17" mottaksDato="2026-01-10" vurdDato="2026-01-12" henvType="10" henvFormal="22" omsorgsniva="1" fagomrade="360" frittSykehusvalg="2" rettTilHelsehjelp="3" fristStartBehandling="2026-03-01" tildeltDato="2026-01-25" ventetidSluttDato="2026-02-01" ventetidSluttKode="1" komNrHjem="4601">
          <RefEnhet enhetID="3" typeEnhet="1"/>
          <RefEnhet enhetID="1" typeEnhet="2"/>
          <RefEnhet enhetID="2" typeEnhet="3"/>
          <RefEnhet enhetID="2" typeEnhet="7"/>
          <Utsettelse utsettKode="22" utsettDato="2026-01-20"/>
        </Henvisning>
        <Oppfolging oppfolgingType="1"/>
        <Oppfolging oppfolgingType="4"/>
      </Henvisningsperiode>
      <Episode episodeID="E1" henvisningsperiodeID="H" serieID="S-1" innDatoTid="2026-02-01T10:00:00" utDatoTid="2026-04-01T12:30:00" fraSted="3" fraInstitusjonID="310000027" tilSted="99" tilInstitusjonID="310000035" debitor="24" komNrHjem="5001" episodeFag="365" inntilstand="1" samtykkekompetanse="2" innmateHast="1" omsorgsniva="1" utTilstand="1" epikriseDato="2026-04-03" epikriseSamtykke="2">
        <AvdOpp utskrKlarDato="2026-03-28" permisjonsdogn="4"/>
        <RefEnhet enhetID="3" typeEnhet="1"/>
        <RefEnhet enhetID="1" typeEnhet="2"/>
        <RefEnhet enhetID="2" typeEnhet="3"/>
        <RefEnhet enhetID="2" typeEnhet="7"/>
        <Tilstand tilstNr="1" akse="1">
          <Kode kodeNr="1" Kodeverk="D" kodeVersjon="2025" kodeVerdi="F001"/>
          <Kode kodeNr="2" Kodeverk="D" kodeVersjon="2026" kodeVerdi="G301"/>
        </Tilstand>
        <Tilstand tilstNr="1" akse="5">
          <Kode kodeNr="1" Kodeverk="B" kodeVersjon="2026" kodeVerdi="1.1"/>
        </Tilstand>
        <Tjeneste startDatoTid="2026-02-02T08:00:00" sluttDatoTid="2026-02-02T15:00:00" fagomrade="852" institusjonID="310000027">
          <RefEnhet enhetID="1" typeEnhet="3"/>
          <Tiltak typeTiltak="2" startDatoTid="2026-02-02T09:00:00" sluttDatoTid="2026-02-02T09:30:00">
            <Prosedyre prosNr="1">
              <Kode kodeNr="1" Kodeverk="Q" kodeVersjon="2025" kodeVerdi="AA0AG"/>
              <Kode kodeNr="2" Kodeverk="Q" kodeVersjon="2026" kodeVerdi="ZTX0EA"/>
            </Prosedyre>
          </Tiltak>
        </Tjeneste>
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
      </Episode>
      <Episode episodeID="E2" innDatoTid="2026-05-02T10:00:00" debitor="1" komNrHjem="0301" inntilstand="1" innmateHast="4" omsorgsniva="3">
        <Kontakt kontaktType="6" stedAktivitet="3"/>
        <RefEnhet enhetID="3" typeEnhet="1"/>
        <RefEnhet enhetID="3" typeEnhet="2"/>
        <RefEnhet enhetID="3" typeEnhet="3"/>
        <RefEnhet enhetID="3" typeEnhet="7"/>
        <Samarbeidspart tjeneste="44" institusjonID="310000027"/>
        <Tilstand tilstNr="2">
          <Kode kodeNr="1" Kodeverk="D" kodeVersjon="2026" kodeVerdi="F102"/>
        </Tilstand>
      </Episode>
    </Objektholder>
  </Institusjon>
</Melding>
