<log:Pasientlogistikk xmlns:log="http://www.kith.no/xmlstds/po/Pasientlogistikk/2012-04-01"
    xmlns="http://www.kith.no/xmlstds/po/poKomponent/2012-04-01">
  <InformasjonOmForsendelsen><Forsendelsesstatus V="N"/></InformasjonOmForsendelsen>
  <log:MeldingUtskrivningsklarPasient>
    <TidsfestetHendelse>
      <Hendelsekode V="3" S="2.16.578.1.12.4.1.1.9121"/>
      <TidspunktForHendelse V="${dato}"/>
      <Anslag>false</Anslag>
    </TidsfestetHendelse>
  </log:MeldingUtskrivningsklarPasient>
</log:Pasientlogistikk>
