<?xml version="1.0" encoding="UTF-8"?>
<!-- As another vendor might write it: a prefix, words for numbers, three roles, and offsets. -->
<n:Melding xmlns:n="http://www.npr.no/xmlstds/53_1_3_ord" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.npr.no/xmlstds/53_1_3_ord ord.xsd"
    versjon="53.1.3" meldingstype="B" fraDatoPeriode="2026-01-01" tilDatoPeriode="2026-02-28" uttakDato="2026-03-02"
    leverandor="Annen AS" navnEPJ="Annen" versjonEPJ="7" versjonUt="7.1" lopenr="41">
  <n:Kontaktperson kontPerson="Åse Ørn" meldTelefon="55000000" meldEpost1="aase@example.org" typeKontaktperson="1"/>
  <n:Kontaktperson kontPerson="Brukerstøtte" meldEpost1="epj@example.org" typeKontaktperson="15"/>
  <n:Institusjon institusjonID="310000019">
    <n:Enhet enhetID="B1" orgNr="310000027" nace="86.104" isfRefusjon="2" enhetLokal="Sjøsiden"/>
    <n:Enhet enhetID="17" reshID="700017" offAvdKode="7000" isfRefusjon="2" enhetLokal="Døgnpost Sør"/>
    <n:Enhet enhetID="23" reshID="700023" offAvdKode="7000" isfRefusjon="2" enhetLokal="Poliklinikken"/>
    <n:Objektholder pasientNr="A-501">
      <n:Pasient pasientNr="A-501" kjonn="2" fodselsar="1984" fodselsvekt="3400"/>
      <n:Henvisningsperiode henvisningsperiodeID="HP1" ansienDato="2026-01-05" henvFraTjeneste="28" nyTilstand="1">
        <n:Henvisning henvID="H1" mottaksDato="2026-01-05" frittBehandlingsvalg="2" komNrHjem="4601" omsnivahenv="3"
            fagomrade="320" henvFormal="1" henvType="10" vurdDato="2026-01-08+01:00" rettTilHelsehjelp="3"
            fristStartBehandling="2026-03-01" ventetidSluttDato="2026-01-26" ventetidSluttKode="1">
          <n:RefEnhet enhetID="B1" typeEnhet="1"/>
          <n:RefEnhet enhetID="23" typeEnhet="2"/>
          <n:RefEnhet enhetID="23" typeEnhet="3"/>
          <n:Utsettelse utsettKode="22" utsettDato="2026-01-15"/>
        </n:Henvisning>
      </n:Henvisningsperiode>
      <n:Episode episodeID="K1" henvisningsperiodeID="HP1" innDatoTid="2026-01-26T09:00:00Z" utDatoTid="2026-01-26T10:45:00.000+01:00"
          debitor="1" komNrHjem="4601" inntilstand="1" innmateHast="4" omsorgsniva="3">
        <n:Kontakt kontaktType="1" stedAktivitet="1">
          <n:Helseperson polUtforende="1" spesialist="1" rolle="1"/>
        </n:Kontakt>
        <n:RefEnhet enhetID="23" typeEnhet="3"/>
        <n:RefEnhet enhetID="23" typeEnhet="2"/>
        <n:RefEnhet enhetID="B1" typeEnhet="1"/>
        <n:Tilstand tilstNr="2"><n:Kode kodeNr="1" Kodeverk="D" kodeVersjon="2026" kodeVerdi="X6n0"/></n:Tilstand>
        <n:Tilstand tilstNr="1"><n:Kode kodeNr="1" Kodeverk="D" kodeVersjon="2026" kodeVerdi="F321"/></n:Tilstand>
      </n:Episode>
      <n:Episode episodeID="K2" henvisningsperiodeID="HP1" innDatoTid="2026-02-09T10:00:00" utDatoTid="2026-02-09T10:45:00"
          debitor="1" komNrHjem="4601" inntilstand="1" innmateHast="4" omsorgsniva="3">
        <n:Kontakt kontaktType="2" stedAktivitet="1"/>
        <n:RefEnhet enhetID="B1" typeEnhet="1"/>
        <n:RefEnhet enhetID="23" typeEnhet="2"/>
        <n:RefEnhet enhetID="23" typeEnhet="3"/>
        <n:Tilstand tilstNr="1"><n:Kode kodeNr="1" Kodeverk="D" kodeVersjon="2026" kodeVerdi="F321"/></n:Tilstand>
      </n:Episode>
    </n:Objektholder>
    <n:Objektholder pasientNr="77">
      <n:Pasient pasientNr="77" kjonn="1" fodselsar="2001"/>
      <n:Henvisningsperiode henvisningsperiodeID="HP2" ansienDato="2026-02-10" sluttDato="2026-02-20">
        <n:Henvisning henvID="HP2" mottaksDato="2026-02-10" frittBehandlingsvalg="9" komNrHjem="9900" omsnivahenv="1"
            fagomrade="320" henvFormal="1">
          <n:RefEnhet enhetID="B1" typeEnhet="1"/>
          <n:RefEnhet enhetID="17" typeEnhet="2"/>
          <n:RefEnhet enhetID="17" typeEnhet="7"/>
        </n:Henvisning>
      </n:Henvisningsperiode>
      <n:Episode episodeID="O1" henvisningsperiodeID="HP2" innDatoTid="2026-02-10T22:00:00" utDatoTid="2026-02-20T11:00:00"
          debitor="1" komNrHjem="9900" inntilstand="1" innmateHast="1" omsorgsniva="1" fraSted="1" tilSted="1" utTilstand="1"
          epikriseDato="2026-02-21">
        <n:AvdOpp>
          <n:Permisjon startDatoTid="2026-02-14T10:00:00" stoppDatoTid="2026-02-15T18:00:00" permisjonType="1"/>
        </n:AvdOpp>
        <n:Tidspunkt tidspunkt="2026-02-18T09:00:00" typeTidspunkt="2"/>
        <n:RefEnhet enhetID="B1" typeEnhet="1"/>
        <n:RefEnhet enhetID="17" typeEnhet="2"/>
        <n:RefEnhet enhetID="17" typeEnhet="7"/>
        <n:Tilstand tilstNr="1"><n:Kode kodeNr="1" Kodeverk="D" kodeVersjon="2026" kodeVerdi="F200"/></n:Tilstand>
        <n:Tvang typeTvang="11" tidspunktStart="2026-02-11T01:00:00"/>
        <n:Tjeneste startDatoTid="2026-02-12T09:00:00">
          <n:Tiltak typeTiltak="1" startDatoTid="2026-02-12T09:00:00">
            <n:Prosedyre prosNr="1"><n:Kode kodeNr="1" Kodeverk="M" kodeVersjon="2026" kodeVerdi="IAAD00"/></n:Prosedyre>
          </n:Tiltak>
        </n:Tjeneste>
      </n:Episode>
    </n:Objektholder>
  </n:Institusjon>
</n:Melding>
