-- KPR_IPL by xmlelement, a line for each person. It covers what generated extracts hold, and
-- BaselineTest keeps it equal to the export.
with enheter as (
  select enhet_id as id from enhet_tre where over_id = :unit
), tjenester as materialized (
  select * from tjeneste t
  where enhet_id in (select id from enheter) and coalesce(start_dato, vedtak_dato) <= :to
    and greatest(coalesce(slutt_dato, :to), start_dato) >= :from
), soknader as materialized (
  select * from soknad
  where utfall = 'avslatt' and vedtak_dato between :from and :to and enhet_id in (select id from enheter)
    or id in (select soknad_id from tjenester)
), personer as materialized (
  select p.id, n.nr, p.fodselsdato, p.kjonn, p.dodsdato, p.journal_opprettet_dato
  from store.pasient p
  join ops.pasientnummer n on n.pasient_id = p.id
  where p.id in (select pasient_id from tjenester union select pasient_id from soknader)
), vedtakene as materialized (
  select s.id, s.uten_soknad, s.mottatt_dato, k.mottatt_dato as klage_mottatt, k.besvart_dato as klage_besvart,
    1000000000 + row_number() over (order by p.nr, uten_soknad, s.vedtak_dato, s.tjenestetype, s.start_dato, s.id) as vedtak_nr
  from (select id, pasient_id, false as uten_soknad, vedtak_dato, tjenestetype, mottatt_dato, null::date as start_dato
        from soknader
        union all
        select id, pasient_id, true, vedtak_dato, tjenestetype, null, start_dato from tjenester where soknad_id is null) s
  join personer p on p.id = s.pasient_id
  left join (select distinct on (soknad_id) * from store.soknadsklage where mottatt_dato <= :to
             order by soknad_id, mottatt_dato desc, id desc) k on k.soknad_id = s.id
), svar as (
  select t.pasient_id, t.id, t.soknad_id, 2 as utfall, t.tjenestetype, t.vedtak_dato,
    nullif(round(t.timer_per_uke, 2), 0) as timer, t.rullerende, t.institusjon_orgnr, t.start_dato, t.slutt_dato
  from tjenester t
  union all
  select pasient_id, id, id, 1, tjenestetype, vedtak_dato, null, null, null, null, null
  from soknader where utfall = 'avslatt'
), poster (nr, del, plass, xml) as (
  select nr, 1, plass,
    xmlelement(name "PERSONOPPL", xmlattributes(nr as "poPeID", plass as "poPoID"),
      xmlforest(husstand as "poHusstand", omsorg_barn as "poOmsorgBarn", privat_hjelp as "poPrivHjelp",
        bolig_tilrettelagt as "poBoligTilr", to_char(vurdert_lege_dato, 'YYYYMM') as "poVurdLege",
        individuell_plan as "poIndPlan", koordinator as "poHarKoordinator", legemiddelgjennomgang as "poLegeMiddGj",
        to_char(legemiddelgjennomgang_dato, 'YYYYMMDD') as "poLegeMiddGjDato", ernaering_kartlagt as "poErnKartlagt",
        to_char(ernaering_kartlagt_dato, 'YYYYMMDD') as "poErnKartlagtDato",
        to_char(fra_dato, 'YYYYMMDD') as "poFraDato", to_char(siste_dag, 'YYYYMMDD') as "poTilDato"))
  from (select t.*, p.nr, row_number() over (order by p.nr, t.fra_dato, t.id) as plass
        from personopplysningsperiode t join personer p on p.id = t.pasient_id
        where t.fra_dato <= :to and coalesce(t.siste_dag, :to) >= greatest(:from, t.fra_dato)) t
  union all
  select nr, 2, plass,
    xmlelement(name "FUNKSJON", xmlattributes(nr as "fnPeID", plass as "fnFnID"),
      xmlforest(variabel as "fnFunkType", verdi as "fnFunkVerdi", to_char(dato, 'YYYYMMDD') as "fnFraDato",
        coalesce(to_char(siste_dag, 'YYYYMMDD'), '99991231') as "fnTilDato"))
  from (select t.*, p.nr, row_number() over (order by p.nr, t.dato, length(t.variabel), t.variabel, t.id) as plass
        from funksjonsperiode t join personer p on p.id = t.pasient_id
        where t.dato <= :to and coalesce(t.siste_dag, :to) >= greatest(:from, t.dato)) t
  union all
  select t.nr, 3, t.plass,
    xmlelement(name "TJENESTE",
      xmlattributes(t.nr as "tjPeID", t.plass as "tjTjID", s.vedtak_nr as "tjVeID", 1 as "tjVeNrID"),
      xmlforest(t.tjenestetype as "tjTjenType", to_char(s.mottatt_dato, 'YYYYMMDD') as "tjSoknadDato",
        to_char(t.vedtak_dato, 'YYYYMMDD') as "tjVedtDato", t.utfall as "tjVedtak", t.timer as "tjTimerUke",
        t.rullerende as "tjRullerende", t.institusjon_orgnr as "tjInstOrgnr",
        to_char(t.start_dato, 'YYYYMMDD') as "tjFraDato", to_char(t.slutt_dato, 'YYYYMMDD') as "tjTilDato",
        to_char(s.klage_mottatt, 'YYYYMMDD') as "tjKlageMottatt",
        to_char(s.klage_besvart, 'YYYYMMDD') as "tjKlageBesvart"))
  from (select t.*, p.nr,
          row_number() over (order by p.nr, t.utfall desc, t.vedtak_dato, t.tjenestetype, t.start_dato, t.id) as plass
        from svar t join personer p on p.id = t.pasient_id) t
  join vedtakene s on (s.id, s.uten_soknad) = (coalesce(t.soknad_id, t.id), t.soknad_id is null)
  union all
  select nr, 4, plass,
    xmlelement(name "DIAGNOSE", xmlattributes(nr as "diPeID", plass as "diDiID"),
      xmlforest(kodeverk as "diKodeVersjon", kode as "diDiagKode", to_char(fra_dato, 'YYYYMMDD') as "diFraDato",
        coalesce(to_char(til_dato, 'YYYYMMDD'), '99991231') as "diTilDato"))
  from (select t.*, p.nr, row_number() over (order by p.nr, t.fra_dato, t.kodeverk, t.kode, t.id) as plass
        from diagnose t join personer p on p.id = t.pasient_id
        where t.fra_dato <= :to and coalesce(t.til_dato, :to) >= :from) t
  union all
  select nr, 5, plass,
    xmlelement(name "DOGNTILBUD", xmlattributes(nr as "dgPeID", plass as "dgDgID"),
      xmlforest(institusjon_orgnr as "dgInstOrgnr", to_char(fra_dato, 'YYYYMMDD') as "dgFraDato",
        coalesce(to_char(til_dato, 'YYYYMMDD'), '99991231') as "dgTilDato"))
  from (select t.*, p.nr, row_number() over (order by p.nr, t.fra_dato, t.id) as plass
        from dogntilbud t join personer p on p.id = t.pasient_id
        where t.fra_dato <= :to and coalesce(t.til_dato, :to) >= :from) t
), linjer (nr, xml) as (
  select 0, concat('<IPLOS xmlns="http://www.npr.no/xmlstds/iplos/2019" versjon="3.7">',
    xmlelement(name "INNHINFO",
      xmlforest('P' as "iiInnhType", (select kommunenummer from enhet where id = :unit) as "iiKomnr", '00' as "iiBydelsnr"),
      (select xmlagg(xmlelement(name "iiKontakt",
         xmlforest(case type when '17' then 1 else 2 end as "Type", navn as "Navn", telefon as "Telefon", epost as "Epost"))
         order by type desc)
       from kontaktperson where enhet_id = :unit and type in ('16', '17')),
      xmlforest(to_char(:from, 'YYYYMMDD') as "iiFraDato", to_char(:to, 'YYYYMMDD') as "iiTilDato",
        to_char(:now, 'YYYYMMDD') as "iiLagetDato", split_part(:program, ' ', 1) as "iiSysID",
        split_part(:program, ' ', 2) as "iiSysVersjon", 1 as "iiLopenr")))
  union all
  select p.nr, xmlelement(name "PERSON", xmlattributes(p.nr as "pePeID"),
    xmlforest(extract(year from :to) - extract(year from p.fodselsdato) as "peAlder",
      case p.kjonn when '1' then 'M' when '2' then 'K' end as "peKjonn", b.kommunenummer as "peKomnr",
      coalesce(b.bydel, '00') as "peBydelsnr", to_char(p.journal_opprettet_dato, 'YYYYMMDD') as "peFraDato",
      to_char(p.dodsdato, 'YYYYMMDD') as "peDodDato",
      to_char(coalesce(endret.dato, p.journal_opprettet_dato), 'YYYYMMDD') as "peEndrDato"),
    t.xml)::text
  from personer p
  join (select nr, xmlagg(xml order by del, plass) as xml from poster group by nr) t on t.nr = p.nr
  join bosted_periode b on b.pasient_id = p.id and :to between b.fra_dato and b.til_dato
  left join (select pasient_id, max(endret_dato) as dato from personopplysning group by 1) endret
    on endret.pasient_id = p.id
  union all
  select null, '</IPLOS>'
)
select xml from linjer order by nr
