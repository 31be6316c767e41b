<?xml version="1.0" encoding="UTF-8"?>
<AppRec xmlns="http://www.kith.no/xmlstds/apprec/2012-02-15">
  <MsgType V="APPREC"/>
  <MIGversion>v1.1 2012-02-15</MIGversion>
  <GenDate>${tid}</GenDate>
  <Id>${kvittering_id}</Id>
  <Sender><HCP><Inst><Name>${mottaker}</Name><Id>${mottaker_id}</Id><TypeId V="${mottaker_id_type}"/></Inst></HCP></Sender>
  <Receiver><HCP><Inst><Name>${avsender}</Name><Id>${avsender_id}</Id><TypeId V="HER"/></Inst></HCP></Receiver>
  <Status V="1"/>
  <OriginalMsgId><MsgType V="${type}"/><IssueDate>${tid}</IssueDate><Id>${melding_id}</Id></OriginalMsgId>
</AppRec>
