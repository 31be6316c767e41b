<?xml version="1.0" encoding="UTF-8"?>
<Melding xmlns="http://www.npr.no/xmlstds/58_0_1_vtk" versjon="58.0.1" meldingstype="B" fraDatoPeriode="2026-01-01" tilDatoPeriode="2026-11-30" uttakDato="2026-12-01" leverandor="ukjent" navnEPJ="ukjent" versjonEPJ="ukjent" versjonUt="Helserapport VERSJON" lopenr="3">
  <Kontaktperson kontPerson="Teknisk" meldTelefon="00000001" meldEpost1="teknisk@hf.example" typeKontaktperson="1"/>
  <Institusjon institusjonID="310000019">
    <Enhet enhetID="1" orgNr="310000019" enhetLokal="Åsen &lt;DPS&gt;" reshID="990001" offAvdKode="7200" isfRefusjon="1"/>
    <Enhet enhetID="2" orgNr="310000019" enhetLokal="Fagenheten" reshID="990002" isfRefusjon="2"/>
    <Enhet enhetID="S-3" orgNr="310000035" enhetLokal="Stedet" reshID="990003" nace="86.104" isfRefusjon="2"/>
    <Objektholder pasientNr="NR">
      <Pasient pasientNr="NR" kjonn="2" fodselsar="1988"/>
      <RettsligGrunnlag grunnlagID="G" hjemmel="LP3.2" fraDatoTid="2026-02-05T12:00:00" tilDatoTid="2026-03-05T13:00:00" dognopphold="MD" gyldigTilDato="2027-02-04" status="41">
        <RefEnhet enhetID="1" typeEnhet="1"/>
        <RefEnhet enhetID="1" typeEnhet="2"/>
        <RefEnhet enhetID="1" typeEnhet="7"/>
      </RettsligGrunnlag>
      <Vedtak vedtakID="V" grunnlagID="G" vedtakstype="B21" lopenummer="3" vedtattDatoTid="2026-02-10T10:00:00" iverksattDatoTid="2026-02-12T11:00:00" opphortDatoTid="2026-02-20T12:00:00" gyldigTilDatoTid="2026-03-01T13:00:00" begrunnelse="SSELV SANDR" utlosendeArsak="UTAGE" parorendeInfo="PI1" parorendeHoring="IPU" pasientInformertDatoTid="2026-02-10T10:30:00" oppstartsforutsetning="PI48" samtykkekompetanse="MASK" frivillighet="FORS" tilleggsvilkar="HFAL" observasjonstid="M3K" tvangsformEndring="IE" tiltak="IBT" tiltaksgrunn="SBH" hastevedtak="true" ansvarligInformertDatoTid="2026-02-10T10:15:00" opprettholdt="true">
        <RefEnhet enhetID="1" typeEnhet="1"/>
        <RefEnhet enhetID="1" typeEnhet="2"/>
        <RefEnhet enhetID="1" typeEnhet="7"/>
        <Gjennomforing lopenummer="1" startDatoTid="2026-02-12T11:00:00" sluttDatoTid="2026-02-12T11:05:00" endring="91"/>
        <Klage framsattDatoTid="2026-02-13T09:00:00" klagestatus="BME" framsattAv="BEG" klageinstans="FY" avgjortDato="2026-02-19"/>
      </Vedtak>
    </Objektholder>
  </Institusjon>
</Melding>
