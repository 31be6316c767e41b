<?xml version="1.0" encoding="UTF-8"?>
<Melding xmlns="http://www.npr.no/xmlstds/58_0_1_pak" versjon="58.0.1" meldingstype="B" fraDatoPeriode="2026-01-01" tilDatoPeriode="2026-11-30" uttakDato="2026-12-01" leverandor="ukjent" navnEPJ="ukjent" versjonEPJ="ukjent" versjonUt="Helserapport VERSJON" lopenr="4">
  <Kontaktperson kontPerson="Teknisk" meldTelefon="00000001" meldEpost1="teknisk@hf.example" typeKontaktperson="1"/>
  <Institusjon institusjonID="310000019">
    <Enhet enhetID="1" orgNr="310000019" enhetLokal="Åsen &lt;DPS&gt;" reshID="990001" offAvdKode="7200" isfRefusjon="1"/>
    <Enhet enhetID="2" orgNr="310000019" enhetLokal="Fagenheten" reshID="990002" isfRefusjon="2"/>
    <Enhet enhetID="S-3" orgNr="310000035" enhetLokal="Stedet" reshID="990003" nace="86.104" isfRefusjon="2"/>
    <Objektholder pasientNr="NR">
      <Forlop forlopGUID="0f8fad5b-d9cb-469f-a165-70867728950e" forlopID="F" henvisningsperiodeID="H" forlopType="2" forlopKodeverk="9321" forlopKode="D01">
        <ForlopHendelse hendelseID="FH5" forlopTypeHendelse="2" hendelseKodeverk="9322" typeHendelse="A" datoTid="2026-01-10T00:00:00">
          <RefEnhet enhetID="1" typeEnhet="1"/>
          <RefEnhet enhetID="1" typeEnhet="2"/>
          <RefEnhet enhetID="1" typeEnhet="7"/>
        </ForlopHendelse>
        <ForlopHendelse hendelseID="FH4" forrigeHendelseID="FH5" forlopTypeHendelse="2" hendelseKodeverk="9322" typeHendelse="M" datoTid="2026-02-01T10:00:00">
          <RefEnhet enhetID="S-3" typeEnhet="1"/>
          <RefEnhet enhetID="S-3" typeEnhet="2"/>
          <RefEnhet enhetID="S-3" typeEnhet="7"/>
        </ForlopHendelse>
        <ForlopHendelse hendelseID="FH3" forrigeHendelseID="FH4" forlopTypeHendelse="2" hendelseKodeverk="9322" typeHendelse="C" datoTid="2026-02-01T10:00:00">
          <Utfall typeUtfall="3" utfallKodeverk="9323" utfallKode="T"/>
          <RefEnhet enhetID="1" typeEnhet="1"/>
          <RefEnhet enhetID="1" typeEnhet="2"/>
          <RefEnhet enhetID="1" typeEnhet="7"/>
        </ForlopHendelse>
        <ForlopHendelse hendelseID="FH2" forrigeHendelseID="FH3" forlopTypeHendelse="2" hendelseKodeverk="9322" typeHendelse="U" datoTid="2026-06-01T00:00:00">
          <Utfall typeUtfall="5" utfallKodeverk="9325" utfallKode="B"/>
          <Utfall typeUtfall="5" utfallKodeverk="9325" utfallKode="U"/>
          <RefEnhet enhetID="1" typeEnhet="1"/>
          <RefEnhet enhetID="1" typeEnhet="2"/>
          <RefEnhet enhetID="1" typeEnhet="7"/>
        </ForlopHendelse>
        <ForlopHendelse hendelseID="FH1" forrigeHendelseID="FH2" forlopTypeHendelse="2" hendelseKodeverk="9322" typeHendelse="X" datoTid="2026-06-01T00:00:00">
          <Utfall typeUtfall="6" utfallKodeverk="9326" utfallKode="G"/>
          <RefEnhet enhetID="1" typeEnhet="1"/>
          <RefEnhet enhetID="1" typeEnhet="2"/>
          <RefEnhet enhetID="1" typeEnhet="7"/>
        </ForlopHendelse>
      </Forlop>
    </Objektholder>
  </Institusjon>
</Melding>
