<Henvisning xmlns="http://ehelse.no/xmlstds/henvisning/2017-11-30"
    xmlns:po="http://ehelse.no/xmlstds/po/poKomponent/2017-11-30">
  <ServType V="N"/>
  <IssueDate>${tid}</IssueDate>
  <DocumentId>${dokument_id}</DocumentId>
  <po:TypeInnholdIMelding><po:TypeInnhold V="10" S="2.16.578.1.12.4.1.1.8455"/></po:TypeInnholdIMelding>
  <ReqServ><ServType V="N"/><Priority V="N"/></ReqServ>
  <VurderingAvHenvisning>
    <DatoMottakOgVurdering><TypeDato V="1" S="2.16.578.1.12.4.1.1.9147"/><Dato>${ansiennitetsdato}</Dato></DatoMottakOgVurdering>
    <DatoMottakOgVurdering><TypeDato V="2" S="2.16.578.1.12.4.1.1.9147"/><Dato>${vurderingsdato}</Dato></DatoMottakOgVurdering>
    <DatoMottakOgVurdering><TypeDato V="3" S="2.16.578.1.12.4.1.1.9147"/><Dato>${frist}</Dato></DatoMottakOgVurdering>
    <Opplysninger>
      <ForlopsId>${forlop_id}</ForlopsId>
      <RettTilHelsehjelp>true</RettTilHelsehjelp>
      <UtfallAvVurdering V="2" S="2.16.578.1.12.4.1.1.8485"/>
    </Opplysninger>
  </VurderingAvHenvisning>
</Henvisning>
