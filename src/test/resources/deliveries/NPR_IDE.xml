<?xml version="1.0" encoding="UTF-8"?>
<Melding xmlns="http://www.npr.no/xmlstds/58_0_1_ide" versjon="58.0.1" meldingstype="B" fraDatoPeriode="2026-01-01" tilDatoPeriode="2026-11-30" uttakDato="2026-12-01" leverandor="ukjent" navnEPJ="ukjent" versjonEPJ="ukjent" versjonUt="Helserapport VERSJON" lopenr="5">
  <Kontaktperson kontPerson="Teknisk" meldTelefon="00000001" meldEpost1="teknisk@hf.example" typeKontaktperson="1"/>
  <Institusjon institusjonID="310000019">
    <PasientIdent pid="NR" fid="08888817698" typeID="1"/>
  </Institusjon>
</Melding>
