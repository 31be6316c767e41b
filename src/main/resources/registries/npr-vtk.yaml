type: NPR_VTK
basis: >-
  No official schema is at hand. The outer levels follow NPR_ORD's. The content is the codes and times
  of HIS 80702 ch. 7; its names and structure are Helserapport's own.
parts:
  vedtak:
    # XECT, X46 and X4.6 are Helserapport's own codes, which no registry knows.
    where: ":in_period and :in_units and t.vedtakstype not in ('XECT', 'X46')"
    join: left join vtk_rettslig_grunnlag g on g.id = t.rettslig_grunnlag_id and g.pasient_id = t.pasient_id
    order: coalesce(t.vedtatt_tid, t.iverksatt_tid)
    values:
      vedtakID: t.id
      grunnlagID: g.id
      vedtakstype: t.vedtakstype
      lopenummer: t.lopenummer
      vedtattDatoTid: t.vedtatt_tid
      iverksattDatoTid: t.iverksatt_tid
      opphortDatoTid: t.opphort_tid
      gyldigTilDatoTid: t.gyldig_til_tid
      begrunnelse: t.begrunnelse
      utlosendeArsak: t.utlosende_arsak
      parorendeInfo: t.parorende_info
      parorendeHoring: t.parorende_horing
      pasientInformertDatoTid: t.pasient_informert_tid
      oppstartsforutsetning: t.oppstartsforutsetning
      samtykkekompetanse: t.samtykkekompetanse
      frivillighet: t.frivillighet
      tilleggsvilkar: t.tilleggsvilkar
      observasjonstid: t.observasjonstid
      tvangsformEndring: t.tvangsform_endring
      tiltak: t.tiltak
      tiltaksgrunn: t.tiltaksgrunn
      hastevedtak: t.hastevedtak
      ansvarligInformertDatoTid: t.ansvarlig_informert_tid
      opprettholdt: case when t.hastevedtak then t.opprettholdt end
  rettslig_grunnlag:
    from: grunnlag
    where: >-
      (:in_period and :in_units or t.id in (select distinct rettslig_grunnlag_id from vtk_vedtak))
      and t.hjemmel <> 'X4.6'
    order: t.fra_tid
    values:
      grunnlagID: t.id
      hjemmel: t.hjemmel
      fraDatoTid: t.fra_tid
      tilDatoTid: t.til_tid
      dognopphold: t.dognopphold
      gyldigTilDato: t.gyldig_til_dato
      status: t.grunnlag_status
  pasient:
    where: t.id in (select pasient_id from vtk_vedtak union select pasient_id from vtk_rettslig_grunnlag)
    values:
      kjonn: t.kjonn
      fodselsar: coalesce(extract(year from t.fodselsdato), case when t.fodselsaar between 1000 and 9999 then t.fodselsaar end)
    defaults: {kjonn: 0, fodselsar: 1900}
  gjennomforing:
    order: t.lopenummer, t.start_tid
    values:
      lopenummer: t.lopenummer
      startDatoTid: t.start_tid
      sluttDatoTid: t.slutt_tid
      endring: t.endring
  klage:
    order: t.framsatt_tid
    values:
      framsattDatoTid: t.framsatt_tid
      klagestatus: t.klagestatus
      framsattAv: t.framsatt_av
      klageinstans: t.klageinstans
      avgjortDato: t.avgjort_dato
