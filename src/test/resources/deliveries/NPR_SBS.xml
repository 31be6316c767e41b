<?xml version="1.0" encoding="UTF-8"?>
<Melding xmlns="http://www.npr.no/xmlstds/58_0_1_sbs" versjon="58.0.1" meldingstype="B" fraDatoPeriode="2026-01-01" tilDatoPeriode="2026-11-30" uttakDato="2026-12-01" leverandor="ukjent" navnEPJ="ukjent" versjonEPJ="ukjent" versjonUt="Helserapport VERSJON" lopenr="2">
  <Kontaktperson kontPerson="Teknisk" meldTelefon="00000001" meldEpost1="teknisk@hf.example" typeKontaktperson="1"/>
  <Institusjon institusjonID="310000019">
    <Enhet enhetID="1" orgNr="310000019" enhetLokal="Åsen &lt;DPS&gt;" reshID="990001" offAvdKode="7200" isfRefusjon="1"/>
    <Enhet enhetID="2" orgNr="310000019" enhetLokal="Fagenheten" reshID="990002" isfRefusjon="2"/>
    <Enhet enhetID="S-3" orgNr="310000035" enhetLokal="Stedet" reshID="990003" nace="86.104" isfRefusjon="2"/>
    <Objektholder pasientNr="NR">
      <Pasient pasientNr="NR" kjonn="2" fodselsar="1988"/>
      <Russituasjon russituasjonID="R" episodeID="E1" henvisningsperiodeID="H" kartleggingStart="2026-02-02T10:00:00" kartleggingSlutt="2026-02-03T11:00:00" graviditet="1" ukerGravid="12" vedvarendeSykdom="9" boligforhold="4" avslutningstype="3">
        <RefEnhet enhetID="1" typeEnhet="1"/>
        <RefEnhet enhetID="1" typeEnhet="2"/>
        <RefEnhet enhetID="1" typeEnhet="7"/>
        <PasientTilstand samlivsstatus="2" sivilstatus="5"/>
        <IndividuellPlan planStatus="101" planStatusDato="2026-01-30"/>
        <BorSammenMed borSammenMed="2"/>
        <BorSammenMed borSammenMed="5"/>
        <BarnISammeBoenhet bosituasjon="1" alder="2"/>
        <PsykiskHelse vanske="3" sisteFireUker="2" tidligere="1"/>
        <Rusmiddel rangering="1" rusmiddelType="10" hyppighet="4" inntaksmate="2" alderForsteGang="17"/>
      </Russituasjon>
    </Objektholder>
  </Institusjon>
</Melding>
