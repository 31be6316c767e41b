-- NPR_ORD by xmlelement, a line for each patient. It covers what generated extracts hold, and
-- BaselineTest keeps it equal to the export.
with enheter as (
  select e.*, n.nummer as nr
  from enhet e
  join ops.sendt_enhetsnummer n on n.enhet_id = e.id
  where id in (select enhet_id from enhet_tre where over_id = :unit)
), roller as materialized (
  select e.id, e.nr, xmlagg(rolle order by r) as xml, xmlagg(rolle order by r) filter (where r <> 3) as pakrevd
  from enheter e, unnest(array[1, 2, 3, 7]) r,
    lateral (select xmlelement(name "RefEnhet", xmlattributes(e.nr as "enhetID", r as "typeEnhet")) as rolle) x
  group by e.id, e.nr
), bosteder as materialized (
  select * from bosted_periode
), episoder as materialized (
  select t.*, r.xml as roller, t.type = 'kontakt' or t.ut_tid < :to_tid as avsluttet,
    row_number() over (partition by t.henvisning_id order by t.inn_tid desc, t.id desc) = 1 as siste
  from episode t
  join roller r on r.id = t.enhet_id
  where t.inn_tid < :to_tid
    and case t.type when 'kontakt' then t.inn_tid else coalesce(t.ut_tid, :to_tid) end >= :from_tid
), henvisninger as materialized (
  select * from henvisning where mottaksdato <= :to and coalesce(sluttdato, :to) >= :from
), i_episode (episode_id, slag, tid, id, xml) as (
  select t.episode_id, 'tilstand', null::timestamptz, concat(t.akse, t.rekkefolge),
    xmlelement(name "Tilstand", xmlattributes(t.rekkefolge as "tilstNr", t.akse as "akse"),
      xmlelement(name "Kode", xmlattributes(1 as "kodeNr", case when t.akse in ('5', '6') then 'B' else 'D' end as "Kodeverk",
        extract(year from case when e.avsluttet then e.ut_tid else e.inn_tid end) as "kodeVersjon",
        case when t.akse in ('5', '6') then t.kode else replace(t.kode, '.', '') end as "kodeVerdi")))
  from store.tilstand t
  join episoder e on e.id = t.episode_id
  union all
  select episode_id, 'indre', null, '1' || id,
    xmlelement(name "Samarbeidspart", xmlattributes(samarbeidstjeneste(tjeneste) as "tjenester", institusjon_orgnr as "institusjonID"))
  from store.samarbeidspart
  union all
  select episode_id, 'indre', null, '2' || id,
    xmlelement(name "Helseperson", xmlattributes(kategori as "polUtforende", rolle as "rolle"))
  from store.helseperson
  union all
  select episode_id, 'indre', null, '3' || id,
    xmlelement(name "Takst", xmlattributes(forskrift as "typeForskrift", nummer as "takstnummer"))
  from store.takst
  union all
  select episode_id, 'indre', null, '1' || id,
    xmlelement(name "Permisjon", xmlattributes(fra_tid::timestamp as "startDatoTid", til_tid::timestamp as "stoppDatoTid",
      type as "permisjonType"))
  from store.permisjon
  union all
  select p.episode_id, 'indre', null, '2' || p.id,
    xmlelement(name "PostOpp", xmlattributes(r.nr as "tjenesteenhetID", p.inn_tid::timestamp as "innDatoTid",
      p.ut_tid::timestamp as "utDatoTid"))
  from store.postopphold p
  join roller r on r.id = p.post_id
  union all
  select episode_id, 'tid', tid, id,
    xmlelement(name "Tidspunkt", xmlattributes(tid::timestamp as "tidspunkt", type as "typeTidspunkt"))
  from (select episode_id, tid, id, type from store.episodetidspunkt
        union all select id, utskrivningsklar_dato, id, '2' from episoder where utskrivningsklar_dato is not null) t
  union all
  select p.episode_id, 'tjeneste', p.start_tid, p.id,
    xmlelement(name "Tjeneste",
      xmlattributes(r.nr as "tjenesteenhetID", coalesce(u.start_tid, p.start_tid)::timestamp as "startDatoTid"),
      xmlelement(name "Tiltak", xmlattributes(1 as "typeTiltak", p.start_tid::timestamp as "startDatoTid"),
        xmlelement(name "Prosedyre", xmlattributes(1 as "prosNr"),
          xmlelement(name "Kode", xmlattributes(1 as "kodeNr", p.kodeverk as "Kodeverk",
            extract(year from p.start_tid) as "kodeVersjon", p.kode as "kodeVerdi")))))
  from store.prosedyre p
  left join store.utfort_tjeneste u on u.id = p.utfort_tjeneste_id
  left join roller r on r.id = u.utforende_enhet_id
  union all
  select episode_id, 'maling', tid, id,
    xmlelement(name "Maling",
      xmlattributes(type as "typeMaling", 9178 as "malingKodeverk", type as "typeMalingKodet", tid::timestamp as "malingDatoTid"),
      xmlelement(name "Maleresultat", xmlattributes(1 as "maleresultatNr", verdi as "verdi")))
  from store.maling
), episodedeler as (
  select episode_id, xmlagg(xml order by tid, id) filter (where slag = 'indre') as indre,
    xmlagg(xml order by tid, id) filter (where slag = 'tid') as tider,
    xmlagg(xml order by slag = 'maling', slag <> 'tilstand', tid, id) filter (where slag not in ('indre', 'tid')) as resten
  from i_episode
  where episode_id in (select id from episoder)
  group by episode_id
), i_henvisning (henvisning_id, plass, tid, id, xml) as (
  select t.henvisning_id, 1, null::timestamptz, t.id,
    xmlelement(name "Henvisningstilstand", xmlelement(name "Tilstand", xmlattributes(t.rekkefolge as "tilstNr"),
      xmlelement(name "Kode", xmlattributes(1 as "kodeNr", 'D' as "Kodeverk",
        extract(year from h.mottaksdato) as "kodeVersjon", replace(t.kode, '.', '') as "kodeVerdi"))))
  from store.henvisningstilstand t
  join henvisninger h on h.id = t.henvisning_id
  union all
  select h.id, 2, null, h.id, r.xml from henvisninger h join roller r on r.id = h.enhet_id
  union all
  select henvisning_id, 3, dato, id, xmlelement(name "Utsettelse", xmlattributes(kode as "utsettKode", dato as "utsettDato"))
  from store.utsettelse
  union all
  select henvisning_id, 4, null, id,
    xmlelement(name "Henvisningsgrunn", xmlattributes(rekkefolge as "henvisningsgrunnNr", barnet as "barnet"))
  from store.henvisningsgrunn
  union all
  select t.henvisning_id, 5, t.planlagt_tid, t.id,
    xmlelement(name "PlanlagtEpisode",
      xmlattributes(t.id as "planlagtID", t.opprettet_tid::timestamp as "opprPlanlEpisodeDatoTid",
        coalesce(t.omsorgsniva, h.omsorgsniva) as "omsorgsniva", 3 as "typeTidPlanlagtEpi",
        t.planlagt_tid::timestamp as "planlagtDatoTid", t.varslet_dato as "varsletDato",
        t.lukkekode as "lukkPlanlagtEpisode", t.lukket_dato as "lukketDato"),
      r.pakrevd)
  from store.planlagt_episode t
  join henvisninger h on h.id = t.henvisning_id
  join roller r on r.id = coalesce(t.planlagt_enhet_id, h.enhet_id)
  union all
  select henvisning_id, 6, dato, id, xmlelement(name "Barnevernet", xmlattributes(rolle as "barnevernetsRolle", dato as "datoRolle"))
  from store.barnevern
), henvisningsdeler as (
  select henvisning_id, xmlagg(xml order by plass, tid, id) filter (where plass < 6) as indre,
    xmlagg(xml order by tid, id) filter (where plass = 6) as barnevern
  from i_henvisning
  where henvisning_id in (select id from henvisninger)
  group by henvisning_id
), poster (pasient_id, del, tid, id, xml) as (
  select h.pasient_id, 1, h.mottaksdato::timestamptz, h.id || t.id,
    xmlelement(name "PasientTilstand", xmlattributes(h.id as "henvisningsperiodeID", t.bor_alene as "pasientBorAlene",
      t.egne_barn as "egneBarn", t.omsorgssituasjon as "omsorgssituasjon"))
  from store.pasienttilstand t
  join henvisninger h on h.id = t.henvisning_id
  union all
  select pasient_id, 2, registrert_tid, id,
    xmlelement(name "Omsorgsperson", xmlattributes(relasjon as "relasjon", samtykkekompetanse as "samtykkekompetanse",
      foreldrerett as "foreldrerett", registrert_tid::timestamp as "datoTidRegistrert"))
  from foresatt
  union all (
    select distinct on (pasient_id) pasient_id, 3, dato, id,
      xmlelement(name "IndividuellPlan", xmlattributes(planstatus as "individuellPlan", dato as "individuellPlanDato"))
    from individuell_plan
    order by pasient_id, dato desc, id desc)
  union all
  select t.pasient_id, 4, t.mottaksdato, t.id,
    xmlelement(name "Henvisningsperiode",
      xmlattributes(t.id as "henvisningsperiodeID", t.ansiennitetsdato as "ansienDato", t.sluttdato as "sluttDato",
        t.henvist_fra_orgnr as "henvFraInstitusjonID", t.henvist_fra_tjeneste as "henvFraTjeneste",
        t.henvist_til_orgnr as "henvTilInstitusjonID", t.henvist_til_tjeneste as "henvTilTjeneste",
        t.ny_tilstand as "nyTilstand"),
      xmlelement(name "Henvisning",
        xmlattributes(t.id as "henvID", t.mottaksdato as "mottaksDato", t.vurderingsdato as "vurdDato",
          t.henvisningstype as "henvType", t.vurdering_utfall as "henvVurd", t.formalitet as "henvFormal",
          t.omsorgsniva as "omsnivahenv", t.fagomrade as "fagomrade", t.fritt_sykehusvalg as "frittBehandlingsvalg",
          t.debitor as "debitor", t.kommunal_tjeneste as "kommunalTjeneste", t.pakkeforlop as "pakkeforlop",
          t.rett_til_helsehjelp as "rettTilHelsehjelp", t.frist as "fristStartBehandling",
          t.ventetid_sluttdato as "ventetidSluttDato", t.ventetid_sluttkode as "ventetidSluttKode",
          coalesce(b.kommunenummer, '9999') as "komNrHjem", b.bydel as "bydel"),
        d.indre),
      d.barnevern)
  from henvisninger t
  join bosteder b on b.pasient_id = t.pasient_id and t.mottaksdato between b.fra_dato and b.til_dato
  join henvisningsdeler d on d.henvisning_id = t.id
  union all
  select t.pasient_id, 5, t.inn_tid, t.id,
    xmlelement(name "Episode",
      xmlattributes(t.id as "episodeID", t.henvisning_id as "henvisningsperiodeID",
        t.inn_tid::timestamp as "innDatoTid", case when t.avsluttet then t.ut_tid::timestamp end as "utDatoTid",
        t.fra_sted as "fraSted", case when t.avsluttet then t.til_sted end as "tilSted", t.debitor as "debitor",
        coalesce(b.kommunenummer, '9999') as "komNrHjem", b.bydel as "bydel", t.fagomrade as "episodeFag",
        t.inntilstand as "inntilstand", t.hastegrad as "innmateHast", t.omsorgsniva as "omsorgsniva",
        case when t.avsluttet then t.uttilstand end as "utTilstand", h.avslutningstype as "sluttKode",
        case when t.avsluttet then t.epikrise_dato end as "epikriseDato", t.epikrise_samtykke as "epikriseSamtykke"),
      case t.type
        when 'opphold' then xmlelement(name "AvdOpp", xmlattributes(t.permisjonsdogn as "permisjonsdogn"), d.indre)
        else xmlelement(name "Kontakt", xmlattributes(t.kontakttype as "kontaktType", t.sted_aktivitet as "stedAktivitet",
          t.aktivitet as "polkonAktivitet", t.indirekte_aktivitet as "polIndir"), d.indre)
      end,
      d.tider, t.roller, d.resten,
      case when h.oppfolging is not null then (
        select xmlagg(xmlelement(name "Oppfolging", xmlattributes(kode as "oppfolgingType")))
        from unnest(h.oppfolging) kode) end)
  from episoder t
  join bosteder b on b.pasient_id = t.pasient_id and t.inn_tid::date between b.fra_dato and b.til_dato
  left join henvisninger h on h.id = t.henvisning_id and t.siste
  left join episodedeler d on d.episode_id = t.id
), linjer (nr, xml) as (
  select 0, concat(
    format('<Melding xmlns="http://www.npr.no/xmlstds/58_0_1_ord" versjon="58.0.1" meldingstype="B"'
      || ' fraDatoPeriode="%s" tilDatoPeriode="%s" uttakDato="%s" leverandor="ukjent" navnEPJ="ukjent"'
      || ' versjonEPJ="ukjent" versjonUt="%s" lopenr="1">', :from, :to, :now::date, :program),
    (select xmlagg(xmlelement(name "Kontaktperson", xmlattributes(navn as "kontPerson", telefon as "meldTelefon",
       epost as "meldEpost1", type as "typeKontaktperson")) order by type)
     from kontaktperson where enhet_id = :unit),
    (select format('<Institusjon institusjonID="%s">', orgnr) from enheter where id = :unit),
    (select xmlagg(xmlelement(name "Enhet", xmlattributes(nr as "enhetID", orgnr as "orgNr", navn as "enhetLokal",
       resh_id as "reshID", 2 as "isfRefusjon")) order by nr)
     from enheter))
  union all
  select n.nr, xmlelement(name "Objektholder", xmlattributes(n.nr as "pasientNr"),
    xmlelement(name "Pasient",
      xmlattributes(n.nr as "pasientNr", p.kjonn as "kjonn", extract(year from p.fodselsdato) as "fodselsar"), t.om),
    t.xml)::text
  from (select pasient_id, xmlagg(xml order by del, tid, id) filter (where del < 4) as om,
          xmlagg(xml order by del, tid, id) filter (where del >= 4) as xml
        from poster group by pasient_id having max(del) >= 4) t
  join store.pasient p on p.id = t.pasient_id
  join ops.pasientnummer n on n.pasient_id = t.pasient_id
  union all
  select null, '</Institusjon></Melding>'
)
select xml from linjer order by nr
