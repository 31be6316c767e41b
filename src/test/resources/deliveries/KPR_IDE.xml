<?xml version="1.0" encoding="UTF-8"?>
<Melding xmlns="http://www.npr.no/xmlstds/53_1_2_ide" versjon="53.1.2" meldingstype="B" fraDatoPeriode="2026-01-01" tilDatoPeriode="2026-11-30" uttakDato="2026-12-01" leverandor="ukjent" navnEPJ="ukjent" versjonEPJ="ukjent" versjonUt="Helserapport VERSJON" lopenr="1">
  <Kontaktperson kontPerson="Kontakt" meldTelefon="00000003" meldEpost1="en@kom.example" typeKontaktperson="16"/>
  <Kontaktperson kontPerson="Vara" meldEpost1="to@kom.example" typeKontaktperson="16"/>
  <Kontaktperson kontPerson="Innsender" meldTelefon="00000002" meldEpost1="inn@kom.example" typeKontaktperson="1"/>
  <Institusjon institusjonID="310000027">
    <PasientIdent pid="NR" fid="08888817698" typeID="1"/>
  </Institusjon>
</Melding>
