type: NPR_SBS
basis: >-
  No official schema is at hand. The outer levels follow NPR_ORD's. The content is what HIS 1031 marks
  for NPR; its names and structure are Helserapport's own.
parts:
  russituasjon:
    where: ":in_period and :in_units"
    join: >-
      join sbs_episode e on e.id = t.episode_id
      left join sbs_henvisning h on h.id = e.henvisning_id and h.pasient_id = e.pasient_id
    order: t.kartlagt_dato
    values:
      _borSammenMed: t.bor_sammen_med
      russituasjonID: t.id
      episodeID: e.id
      henvisningsperiodeID: h.id
      kartleggingStart: coalesce(t.pabegynt_tid, least(t.kartlagt_dato::timestamptz, t.avsluttet_tid))
      kartleggingSlutt: coalesce(t.avsluttet_tid, t.pabegynt_tid, t.kartlagt_dato::timestamptz)
      graviditet: t.graviditet
      ukerGravid: t.uker_gravid
      vedvarendeSykdom: t.vedvarende_sykdom
      boligforhold: t.boligforhold
      avslutningstype: h.avslutningstype
      samlivsstatus: t.samlivsstatus
      sivilstatus: t.sivilstatus
      planStatus: t.individuell_plan
      planStatusDato: coalesce(t.individuell_plan_dato, t.kartlagt_dato)
  episode:
    where: t.id in (select episode_id from sbs_russituasjon)
  henvisning:
    where: t.id in (select henvisning_id from sbs_episode)
  pasient:
    where: t.id in (select pasient_id from sbs_russituasjon)
    values:
      kjonn: t.kjonn
      fodselsar: coalesce(extract(year from t.fodselsdato), case when t.fodselsaar between 1000 and 9999 then t.fodselsaar end)
    defaults: {kjonn: 0, fodselsar: 1900}
  rusmiddel:
    order: t.rangering
    values:
      rangering: t.rangering
      rusmiddelType: t.type
      hyppighet: t.hyppighet
      inntaksmate: t.inntaksmate
      alderForsteGang: t.alder_forste_gang
  barn_i_boenhet:
    # HIS 1031 element 2006: only children who live with the patient are reported.
    where: t.russituasjon_id in (select id from sbs_russituasjon) and t.bosituasjon not in ('3', '4', '5', '6', '7', '8')
    values:
      bosituasjon: t.bosituasjon
      alder: t.aldersgruppe
  psykisk_vanske:
    values:
      vanske: t.type
      sisteFireUker: t.siste_fire_uker
      tidligere: t.tidligere
