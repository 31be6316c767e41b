<?xml version="1.0" encoding="UTF-8"?>
<Melding xmlns="http://www.npr.no/xmlstds/53_1_3_pak" versjon="53.1.3" meldingstype="B" fraDatoPeriode="2026-01-01"
    tilDatoPeriode="2026-02-28" uttakDato="2026-03-02" leverandor="Annen AS" navnEPJ="Annen" versjonEPJ="7" versjonUt="7.1" lopenr="42">
  <Kontaktperson kontPerson="Åse Ørn" meldTelefon="55000000" meldEpost1="aase@example.org" typeKontaktperson="1"/>
  <Institusjon institusjonID="310000019">
    <Enhet enhetID="23" reshID="700023"/>
    <Objektholder pasientNr="A-501">
      <Forlop forlopGUID="0a1b2c3d-0000-4000-8000-000000000001" forlopID="F1" henvisningsperiodeID="HP1" forlopType="2"
          forlopKodeverk="9321" forlopKode="D11">
        <ForlopHendelse hendelseID="FH1" forlopTypeHendelse="2" hendelseKodeverk="9322" typeHendelse="A" datoTid="2026-01-05T00:00:00">
          <RefEnhet enhetID="23" typeEnhet="3"/>
        </ForlopHendelse>
        <ForlopHendelse hendelseID="FH2" forrigeHendelseID="FH1" forlopTypeHendelse="2" hendelseKodeverk="9322" typeHendelse="M"
            datoTid="2026-01-26T10:00:00">
          <RefEnhet enhetID="23" typeEnhet="3"/>
        </ForlopHendelse>
      </Forlop>
    </Objektholder>
  </Institusjon>
</Melding>
