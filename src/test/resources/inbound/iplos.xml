<?xml version="1.0" encoding="UTF-8"?>
<IPLOS xmlns="http://www.npr.no/xmlstds/iplos/2019" versjon="3.7">
  <INNHINFO>
    <iiInnhType>P</iiInnhType>
    <iiKomnr>4640</iiKomnr>
    <iiBydelsnr>00</iiBydelsnr>
    <iiKontakt><Type>1</Type><Navn>Siri Å</Navn><Telefon>57000000</Telefon><Epost>siri@example.org</Epost></iiKontakt>
    <iiKontakt><Type>2</Type><Navn>Tor Ø</Navn><Telefon>57000001</Telefon><Epost>tor@example.org</Epost></iiKontakt>
    <iiFraDato>20250101</iiFraDato>
    <iiTilDato>20251231</iiTilDato>
    <iiLagetDato>20260110</iiLagetDato>
    <iiSysID>ANNEN</iiSysID>
    <iiSysVersjon>9</iiSysVersjon>
    <iiLopenr>7</iiLopenr>
  </INNHINFO>
  <PERSON pePeID="4000000001">
    <peAlder>85</peAlder>
    <peKjonn>K</peKjonn>
    <peKomnr>4640</peKomnr>
    <peBydelsnr>00</peBydelsnr>
    <peFraDato>20200301</peFraDato>
    <peEndrDato>20250601</peEndrDato>
    <PERSONOPPL poPeID="4000000001" poPoID="1">
      <poHusstand>1</poHusstand>
      <poVurdLege>202504</poVurdLege>
      <poFraDato>20250301</poFraDato>
      <poTilDato>99991231</poTilDato>
    </PERSONOPPL>
    <FUNKSJON fnPeID="4000000001" fnFnID="1">
      <fnFunkType>1</fnFunkType>
      <fnFunkVerdi>3</fnFunkVerdi>
      <fnFraDato>20250305</fnFraDato>
      <fnTilDato>99991231</fnTilDato>
    </FUNKSJON>
    <TJENESTE tjPeID="4000000001" tjTjID="1" tjVeID="900" tjVeNrID="1">
      <tjTjenType>15</tjTjenType>
      <tjSoknadDato>20250301</tjSoknadDato>
      <tjVedtDato>20250310</tjVedtDato>
      <tjVedtak>2</tjVedtak>
      <tjTimerUke>3.5</tjTimerUke>
      <tjFraDato>20250315</tjFraDato>
      <tjTilDato>99991231</tjTilDato>
    </TJENESTE>
    <TJENESTE tjPeID="4000000001" tjTjID="2" tjVeID="901" tjVeNrID="1">
      <tjTjenType>21</tjTjenType>
      <tjSoknadDato>20250801</tjSoknadDato>
      <tjVedtDato>20250821</tjVedtDato>
      <tjVedtak>1</tjVedtak>
      <tjKlageMottatt>20250901</tjKlageMottatt>
      <tjKlageBesvart>20251001</tjKlageBesvart>
    </TJENESTE>
    <TJENESTE tjPeID="4000000001" tjTjID="3" tjVeID="902" tjVeNrID="1">
      <tjTjenType>1</tjTjenType>
      <tjSoknadDato>20251201</tjSoknadDato>
      <tjVedtDato>20251220</tjVedtDato>
      <tjVedtak>2</tjVedtak>
      <tjTimerUke>1.0</tjTimerUke>
      <!--start-->
    </TJENESTE>
    <DIAGNOSE diPeID="4000000001" diDiID="1">
      <diKodeVersjon>ICPC-2</diKodeVersjon>
      <diDiagKode>P70</diDiagKode>
      <diFraDato>20240101</diFraDato>
      <diTilDato>99991231</diTilDato>
    </DIAGNOSE>
  </PERSON>
</IPLOS>
