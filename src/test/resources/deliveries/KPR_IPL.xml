<?xml version="1.0" encoding="UTF-8"?>
<IPLOS xmlns="http://www.npr.no/xmlstds/iplos/2018" versjon="3.5">
  <INNHINFO>
    <iiInnhType>P</iiInnhType>
    <iiKomnr>0301</iiKomnr>
    <iiBydelsnr>00</iiBydelsnr>
    <iiKontakt>
      <Type>1</Type>
      <Navn>Innsender</Navn>
      <Telefon>00000002</Telefon>
      <Epost>inn@kom.example</Epost>
    </iiKontakt>
    <iiKontakt>
      <Type>2</Type>
      <Navn>Kontakt</Navn>
      <Telefon>00000003</Telefon>
      <Epost>en@kom.example</Epost>
    </iiKontakt>
    <iiKontakt>
      <Type>3</Type>
      <Navn>Vara</Navn>
      <Telefon/>
      <Epost>to@kom.example</Epost>
    </iiKontakt>
    <iiFraDato>20260101</iiFraDato>
    <iiTilDato>20261130</iiTilDato>
    <iiLagetDato>20261201</iiLagetDato>
    <iiSysID>Helserapport</iiSysID>
    <iiSysVersjon>VERSJON</iiSysVersjon>
    <iiLopenr>1</iiLopenr>
  </INNHINFO>
  <PERSON pePeID="NR">
    <peAlder>38</peAlder>
    <peKjonn>K</peKjonn>
    <peKomnr>0301</peKomnr>
    <peBydelsnr>04</peBydelsnr>
    <peFraDato>20190304</peFraDato>
    <peDodDato>20261120</peDodDato>
    <peEndrDato>20260216</peEndrDato>
    <PERSONOPPL poPeID="NR" poPoID="1">
      <poHusstand>3</poHusstand>
      <poOmsorgBarn>1</poOmsorgBarn>
      <poPrivHjelp>6</poPrivHjelp>
      <poBoligTilr>2</poBoligTilr>
      <poVurdTann>202509</poVurdTann>
      <poVurdLege>202510</poVurdLege>
      <poIndPlan>3</poIndPlan>
      <poHarKoordinator>9</poHarKoordinator>
      <poArbBistBehov>1</poArbBistBehov>
      <poArbBistMottar>3</poArbBistMottar>
      <poArbTranspBehov>2</poArbTranspBehov>
      <poArbTranspMottar>1</poArbTranspMottar>
      <poFriBistBehov>9</poFriBistBehov>
      <poFriBistMottar>2</poFriBistMottar>
      <poFriTranspBehov>1</poFriTranspBehov>
      <poFriTranspMottar>3</poFriTranspMottar>
      <poLegeMiddGj>1</poLegeMiddGj>
      <poLegeMiddGjDato>20260111</poLegeMiddGjDato>
      <poErnKartlagt>1</poErnKartlagt>
      <poErnKartlagtDato>20260112</poErnKartlagtDato>
      <poErnRisiko>2</poErnRisiko>
      <poErnRisikoDato>20260113</poErnRisikoDato>
      <poErnPlan>9</poErnPlan>
      <poErnPlanDato>20260114</poErnPlanDato>
      <poFraDato>20260115</poFraDato>
      <poTilDato>20261015</poTilDato>
    </PERSONOPPL>
    <FUNKSJON fnPeID="NR" fnFnID="1">
      <fnFunkType>7</fnFunkType>
      <fnFunkVerdi>3</fnFunkVerdi>
      <fnFraDato>20250601</fnFraDato>
      <fnTilDato>20260331</fnTilDato>
    </FUNKSJON>
    <FUNKSJON fnPeID="NR" fnFnID="2">
      <fnFunkType>7</fnFunkType>
      <fnFunkVerdi>4</fnFunkVerdi>
      <fnFraDato>20260401</fnFraDato>
      <fnTilDato>20261130</fnTilDato>
    </FUNKSJON>
    <TJENESTE tjPeID="NR" tjTjID="1" tjVeID="77" tjVeNrID="2">
      <tjTjenType>15</tjTjenType>
      <tjTjenUnderType>2</tjTjenUnderType>
      <tjSoknadDato>20250501</tjSoknadDato>
      <tjVedtDato>20250521</tjVedtDato>
      <tjVedtak>1</tjVedtak>
      <tjTimerUke>3.46</tjTimerUke>
      <tjResTimerUke>7.00</tjResTimerUke>
      <tjRullerende>2</tjRullerende>
      <tjInstOrgnr>310000027</tjInstOrgnr>
      <tjFraDato>20250601</tjFraDato>
      <tjTilDato>20261001</tjTilDato>
    </TJENESTE>
    <TJENESTE tjPeID="NR" tjTjID="2" tjVeID="1000000003" tjVeNrID="1">
      <tjTjenType>5</tjTjenType>
      <tjVedtDato>20261101</tjVedtDato>
      <tjVedtak>1</tjVedtak>
    </TJENESTE>
    <TJENESTE tjPeID="NR" tjTjID="3" tjVeID="1000000002" tjVeNrID="1">
      <tjTjenType>21</tjTjenType>
      <tjSoknadDato>20260301</tjSoknadDato>
      <tjVedtDato>20260320</tjVedtDato>
      <tjVedtak>2</tjVedtak>
      <tjKlageMottatt>20260405</tjKlageMottatt>
      <tjKlageBesvart>20260501</tjKlageBesvart>
    </TJENESTE>
    <DIAGNOSE diPeID="NR" diDiID="1">
      <diKodeVersjon>ICPC-2</diKodeVersjon>
      <diDiagKode>T90</diDiagKode>
      <diFraDato>20200102</diFraDato>
      <diTilDato>20260801</diTilDato>
    </DIAGNOSE>
    <DOGNTILBUD dgPeID="NR" dgDgID="1">
      <dgInstOrgnr>310000027</dgInstOrgnr>
      <dgFraDato>20260701</dgFraDato>
      <dgTilDato>20260714</dgTilDato>
    </DOGNTILBUD>
  </PERSON>
</IPLOS>
