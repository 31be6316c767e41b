<log:Pasientlogistikk xmlns:log="http://www.kith.no/xmlstds/po/Pasientlogistikk/2012-04-01"
    xmlns="http://www.kith.no/xmlstds/po/poKomponent/2012-04-01">
  <InformasjonOmForsendelsen><Forsendelsesstatus V="N"/></InformasjonOmForsendelsen>
  <log:MeldingOmUtskrevetPasient>
    <UtskrevetTil>
      <Uttilstand V="1" S="2.16.578.1.12.4.1.1.8431"/>
      <UtTil V="${til_sted}" S="2.16.578.1.12.4.1.1.8408"/>
    </UtskrevetTil>
    <TidsfestetHendelse>
      <Hendelsekode V="2" S="2.16.578.1.12.4.1.1.9121"/>
      <TidspunktForHendelse V="${dato}"/>
      <Anslag>false</Anslag>
    </TidsfestetHendelse>
  </log:MeldingOmUtskrevetPasient>
</log:Pasientlogistikk>
