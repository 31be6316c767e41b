-- NPR_ORD by xmlelement, a line for each patient. It covers what generated extracts hold, and
-- BaselineTest keeps it equal to the export.
with enheter as (
  select e.*, row_number() over (order by rekkefolge) as nr
  from enhet e
  where id in (select enhet_id from enhet_tre where over_id = :unit)
), roller as materialized (
  select e.id, e.nr,
    xmlagg(xmlelement(name "RefEnhet", xmlattributes(e.nr as "enhetID", r as "typeEnhet")) order by r) as xml
  from enheter e, unnest(array[1, 2, 3, 7]) r
  group by e.id, e.nr
), episoder as materialized (
  select t.*, r.xml as roller, t.type = 'kontakt' or t.ut_tid < :to_tid as avsluttet
  from episode t
  join roller r on r.id = t.enhet_id
  where t.inn_tid < :to_tid
    and case t.type when 'kontakt' then t.inn_tid else coalesce(t.ut_tid, :to_tid) end >= :from_tid
), tilstander as (
  select t.episode_id, xmlagg(
    xmlelement(name "Tilstand", xmlattributes(t.rekkefolge as "tilstNr", t.akse as "akse"),
      xmlelement(name "Kode", xmlattributes(1 as "kodeNr", 'D' as "Kodeverk",
        extract(year from case when e.avsluttet then e.ut_tid else e.inn_tid end) as "kodeVersjon",
        replace(t.kode, '.', '') as "kodeVerdi")))
    order by t.rekkefolge) as xml
  from store.tilstand t
  join episoder e on e.id = t.episode_id
  group by t.episode_id
), parter as (
  select episode_id, xmlagg(
    xmlelement(name "Samarbeidspart", xmlattributes(tjeneste as "tjeneste", institusjon_orgnr as "institusjonID"))
    order by id) as xml
  from store.samarbeidspart
  where episode_id in (select id from episoder)
  group by episode_id
), tjenester as (
  select p.episode_id, xmlagg(
    xmlelement(name "Tjeneste", xmlattributes(coalesce(u.start_tid, p.start_tid)::timestamp as "startDatoTid"),
      case when r.nr is not null then
        xmlelement(name "RefEnhet", xmlattributes(r.nr as "enhetID", 3 as "typeEnhet")) end,
      xmlelement(name "Tiltak", xmlattributes(1 as "typeTiltak", p.start_tid::timestamp as "startDatoTid"),
        xmlelement(name "Prosedyre", xmlattributes(1 as "prosNr"),
          xmlelement(name "Kode", xmlattributes(1 as "kodeNr", p.kodeverk as "Kodeverk",
            extract(year from p.start_tid) as "kodeVersjon", p.kode as "kodeVerdi")))))
    order by p.start_tid) as xml
  from store.prosedyre p
  left join store.utfort_tjeneste u on u.id = p.utfort_tjeneste_id
  left join roller r on r.id = u.utforende_enhet_id
  where p.episode_id in (select id from episoder)
  group by p.episode_id
), utsettelser as (
  select henvisning_id, xmlagg(
    xmlelement(name "Utsettelse", xmlattributes(kode as "utsettKode", dato as "utsettDato")) order by dato) as xml
  from store.utsettelse
  group by henvisning_id
), poster as (
  select t.pasient_id, 1 as del, t.mottaksdato::timestamptz as tid, t.id,
    xmlelement(name "Henvisningsperiode",
      xmlattributes(t.id as "henvisningsperiodeID", t.ansiennitetsdato as "ansienDato", t.sluttdato as "sluttDato",
        t.henvist_fra_orgnr as "henvFraInstitusjonID", t.henvist_fra_tjeneste as "henvFraTjeneste",
        t.henvist_til_orgnr as "henvTilInstitusjonID", t.henvist_til_tjeneste as "henvTilTjeneste",
        t.ny_tilstand as "nyTilstand"),
      xmlelement(name "Henvisning",
        xmlattributes(t.id as "henvisningID", t.mottaksdato as "mottaksDato", t.vurderingsdato as "vurdDato",
          t.henvisningstype as "henvType", t.formalitet as "henvFormal", t.omsorgsniva as "omsorgsniva",
          t.fagomrade as "fagomrade", t.fritt_sykehusvalg as "frittSykehusvalg",
          t.rett_til_helsehjelp as "rettTilHelsehjelp", t.frist as "fristStartBehandling",
          t.ventetid_sluttdato as "ventetidSluttDato", t.ventetid_sluttkode as "ventetidSluttKode",
          p.kommunenummer as "komNrHjem"),
        r.xml, u.xml),
      case when t.oppfolging is not null then (
        select xmlagg(xmlelement(name "Oppfolging", xmlattributes(kode as "oppfolgingType")))
        from unnest(t.oppfolging) kode) end) as xml
  from henvisning t
  join store.pasient p on p.id = t.pasient_id
  join roller r on r.id = t.enhet_id
  left join utsettelser u on u.henvisning_id = t.id
  where t.mottaksdato <= :to and coalesce(t.sluttdato, :to) >= :from
  union all
  select t.pasient_id, 2, t.inn_tid, t.id,
    xmlelement(name "Episode",
      xmlattributes(t.id as "episodeID", t.henvisning_id as "henvisningsperiodeID",
        t.inn_tid::timestamp as "innDatoTid", case when t.avsluttet then t.ut_tid::timestamp end as "utDatoTid",
        t.fra_sted as "fraSted", case when t.avsluttet then t.til_sted end as "tilSted", t.debitor as "debitor",
        p.kommunenummer as "komNrHjem", t.fagomrade as "episodeFag", t.inntilstand as "inntilstand",
        t.hastegrad as "innmateHast", t.omsorgsniva as "omsorgsniva",
        case when t.avsluttet then t.uttilstand end as "utTilstand",
        case when t.avsluttet then t.epikrise_dato end as "epikriseDato", t.epikrise_samtykke as "epikriseSamtykke"),
      case t.type
        when 'opphold' then xmlelement(name "AvdOpp", xmlattributes(t.utskrivningsklar_dato as "utskrKlarDato"))
        else xmlelement(name "Kontakt", xmlattributes(t.kontakttype as "kontaktType", t.sted_aktivitet as "stedAktivitet"))
      end,
      t.roller, s.xml, d.xml, j.xml)
  from episoder t
  join store.pasient p on p.id = t.pasient_id
  left join parter s on s.episode_id = t.id
  left join tilstander d on d.episode_id = t.id
  left join tjenester j on j.episode_id = t.id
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
       resh_id as "reshID", sektor as "sektor")) order by nr)
     from enheter))
  union all
  select n.nr, xmlelement(name "Objektholder", xmlattributes(n.nr as "pasientNr"),
    xmlelement(name "Pasient",
      xmlattributes(n.nr as "pasientNr", p.kjonn as "kjonn", extract(year from p.fodselsdato) as "fodselsar")),
    t.xml)::text
  from (select pasient_id, xmlagg(xml order by del, tid, id) as xml from poster group by pasient_id) t
  join store.pasient p on p.id = t.pasient_id
  join ops.pasientnummer n on n.pasient_id = t.pasient_id
  union all
  select null, '</Institusjon></Melding>'
)
select xml from linjer order by nr
