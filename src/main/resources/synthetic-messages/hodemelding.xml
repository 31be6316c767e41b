<?xml version="1.0" encoding="UTF-8"?>
<MsgHead xmlns="http://www.kith.no/xmlstds/msghead/2006-05-24">
  <MsgInfo>
    <Type V="${type}"/>
    <MIGversion>v1.2 2006-05-24</MIGversion>
    <GenDate>${tid}</GenDate>
    <MsgId>${melding_id}</MsgId>
    <Sender>
      <Organisation>
        <OrganisationName>${avsender}</OrganisationName>
        <Ident><Id>${avsender_id}</Id><TypeId V="HER" S="2.16.578.1.12.4.1.1.9051"/></Ident>
      </Organisation>
    </Sender>
    <Receiver>
      <Organisation>
        <OrganisationName>${mottaker}</OrganisationName>
        <Ident><Id>${mottaker_id}</Id><TypeId V="${mottaker_id_type}" S="2.16.578.1.12.4.1.1.9051"/></Ident>
      </Organisation>
    </Receiver>
    <Patient>
      <FamilyName>${etternavn}</FamilyName>
      <GivenName>${fornavn}</GivenName>
      <Ident><Id>${personnummer}</Id><TypeId V="${nummertype}" S="2.16.578.1.12.4.1.1.8116"/></Ident>
    </Patient>
  </MsgInfo>
  <Document>
    <RefDoc>
      <MsgType V="XML"/>
      <Content>
${innhold}      </Content>
    </RefDoc>
  </Document>
</MsgHead>
