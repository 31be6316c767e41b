/*
extends: _spesialist
title: Minste basis datasett (MBDS)
definition: >-
  Svarene på hver variabel, fra hver pasients siste kartlegging i perioden og episoden og henvisningen som
  den hører til. «Ukjent» er et registrert svar; «Ikke registrert» betyr at svaret mangler. Andelen er av
  variabelens sumrad. Der en pasient kan ha flere svar, teller sumraden svar og ikke pasienter. Spørsmål
  om ett bestemt rusmiddel, virus og lignende gjelder pasientene som har det registrert.
source: HIS 1031 kap. 5
parameters:
  variabel: {label: Variabel, column: variabel, help: "Én variabel, for eksempel boligforhold."}
group:
  variabel:
    label: Variabel
    order: nr
    text: >-
      select v.navn || coalesce(': ' || coalesce(
        (select k.tekst from kode k where k.kodeverk = v.om and k.kode = split_part(variabel, ':', 2)),
        nullif(split_part(variabel, ':', 2), '')), '')
      from mbds_variabel v
      where v.id = split_part(variabel, ':', 1)
  kode:
    label: Svar
    text: >-
      select case
        when g.kode is null then 'Ikke registrert'
        when g.kode = v.ukjent then 'Ukjent'
        when v.kodeverk is not null then coalesce(kodetekst(v.kodeverk, g.kode),
          case v.kodeverk when '8742' then kodetekst('8404', g.kode) end, 'Kode ' || g.kode)
        when v.grenser is null or g.kode = 'ugyldig' then initcap(g.kode)
        when (neste - 1)::text = g.kode then g.kode
        else g.kode || coalesce('–' || (neste - 1), ' eller mer')
      end
      from mbds_variabel v, lateral (select v.grenser[array_position(v.grenser::text[], g.kode) + 1]) b (neste)
      where v.id = split_part(variabel, ':', 1)
subtotals: true
total: false
columns:
  antall: {label: Antall, count: "true"}
  andel: {label: Andel, share: [antall]}
*/
with s as materialized (
  select row_number() over () as nr, s.*, e.henvisning_id
  from siste_russituasjon(:from, :until, :units, :sektor, :unit_days) s
  left join episode e on e.id = s.episode_id
), svar (nr, variabel, om, verdi) as (
  select s.nr, v.id, null::text, v.verdi from s, lateral (values
    ('boligforhold', s.boligforhold), ('yrkesstatus', s.yrkesstatus), ('graviditet', s.graviditet),
    ('brukt_sproyter', s.brukt_sproyter), ('uker_gravid', s.uker_gravid::text),
    ('vedvarende_sykdom', s.vedvarende_sykdom), ('stabil_bosituasjon', s.stabil_bosituasjon),
    ('samlivsstatus', s.samlivsstatus), ('sivilstatus', s.sivilstatus),
    ('antall_barn', s.antall_barn::text), ('utdanning', s.utdanning),
    ('hovedinntektskilde', s.hovedinntektskilde), ('fodeland', s.fodeland),
    ('behov_for_tolk', s.behov_for_tolk), ('profesjonell_hjelp', s.profesjonell_hjelp),
    ('selvmordsforsok', s.selvmordsforsok), ('antall_rusmidler', s.antall_rusmidler::text),
    ('alder_forste_sproyte', s.alder_forste_sproyte::text), ('sproytebruk', s.sproytebruk),
    ('individuell_plan', s.individuell_plan)) v (id, verdi)
  union all
  select s.nr, 'bor_sammen_med', null::text, kode
  from s left join unnest(s.bor_sammen_med) kode on true
  union all
  select s.nr, v.id, null::text, v.verdi
  from s
  left join alle_pasient t on t.id = s.pasient_id
  left join person p on p.id = s.pasient_id
  left join bosted_periode b on b.pasient_id = s.pasient_id and s.kartlagt_dato between b.fra_dato and b.til_dato
  cross join (select grenser from mbds_variabel where id = 'pasient.alder') a
  cross join lateral (values
    ('pasient.kjonn', t.kjonn), ('pasient.kommunenummer', b.kommunenummer),
    -- A year of birth alone will do when the whole year lies in one band.
    ('pasient.alder', case
      when width_bucket(alder(p.fodt_tidligst, s.kartlagt_dato), a.grenser)
        = width_bucket(alder(p.fodt_senest, s.kartlagt_dato), a.grenser)
      then alder(p.fodt_senest, s.kartlagt_dato)::text
    end)) v (id, verdi)
  union all
  select s.nr, v.id, null::text, v.verdi
  from s left join episode t on t.id = s.episode_id, lateral (values
    ('episode.type', t.type), ('episode.omsorgsniva', t.omsorgsniva),
    ('episode.hastegrad', t.hastegrad), ('episode.kontakttype', t.kontakttype),
    ('episode.fra_sted', t.fra_sted), ('episode.til_sted', t.til_sted),
    ('episode.inntilstand', t.inntilstand), ('episode.uttilstand', t.uttilstand),
    ('episode.debitor', t.debitor), ('episode.epikrise_samtykke', t.epikrise_samtykke),
    ('episode.fagomrade', t.fagomrade), ('episode.behandlingsniva', t.behandlingsniva),
    ('episode.samtykkekompetanse', t.samtykkekompetanse),
    ('episode.permisjonsdogn', t.permisjonsdogn::text),
    ('episode.sted_aktivitet', t.sted_aktivitet), ('episode.bostedskommune', t.bostedskommune)) v (id, verdi)
  union all
  select s.nr, v.id, null::text, v.verdi
  from s left join henvisning t on t.id = s.henvisning_id, lateral (values
    ('henvisning.fagomrade', t.fagomrade), ('henvisning.formalitet', t.formalitet),
    ('henvisning.omsorgsniva', t.omsorgsniva),
    ('henvisning.rett_til_helsehjelp', t.rett_til_helsehjelp),
    ('henvisning.ventetid_sluttkode', t.ventetid_sluttkode),
    ('henvisning.henvist_fra_tjeneste', t.henvist_fra_tjeneste),
    ('henvisning.juridisk_grunnlag', t.juridisk_grunnlag),
    ('henvisning.henvisningstype', t.henvisningstype), ('henvisning.ny_tilstand', t.ny_tilstand),
    ('henvisning.behandlet_tidligere', t.behandlet_tidligere),
    ('henvisning.fritt_sykehusvalg', t.fritt_sykehusvalg),
    ('henvisning.behandlingsniva', t.behandlingsniva),
    ('henvisning.avslutningstype', t.avslutningstype),
    ('henvisning.henvist_til_tjeneste', t.henvist_til_tjeneste),
    ('henvisning.bostedskommune', t.bostedskommune)) v (id, verdi)
  union all
  select s.nr, 'henvisning.oppfolging', null::text, kode
  from s left join henvisning t on t.id = s.henvisning_id left join unnest(t.oppfolging) kode on true
  union all
  select distinct s.nr, v.id, null::text, v.verdi
  from s left join barn_i_boenhet t on t.russituasjon_id = s.id, lateral (values
    ('barn_i_boenhet.bosituasjon', t.bosituasjon), ('barn_i_boenhet.aldersgruppe', t.aldersgruppe),
    ('barn_i_boenhet.tiltak', t.tiltak)) v (id, verdi)
  union all
  select distinct s.nr, v.*
  from s left join omsorgsperson t on t.russituasjon_id = s.id, lateral (values
    ('omsorgsperson.relasjon', null, t.relasjon),
    ('omsorgsperson.fodeland', t.relasjon, t.fodeland)) v
  union all
  select distinct s.nr, v.*
  from s left join psykisk_vanske t on t.russituasjon_id = s.id, lateral (values
    ('psykisk_vanske.type', null, t.type),
    ('psykisk_vanske.siste_fire_uker', t.type, t.siste_fire_uker),
    ('psykisk_vanske.tidligere', t.type, t.tidligere)) v
  union all
  select distinct s.nr, v.*
  from s left join blodsmitte t on t.russituasjon_id = s.id, lateral (values
    ('blodsmitte.virus', null, t.virus), ('blodsmitte.testet', t.virus, t.testet),
    ('blodsmitte.egen_kunnskap', t.virus, t.egen_kunnskap),
    ('blodsmitte.usikker_kilde', t.virus, vis(t.usikker_kilde))) v
  union all
  select distinct s.nr, v.*
  from s left join rusmiddel t on t.russituasjon_id = s.id, lateral (values
    ('rusmiddel.rangering', t.type, t.rangering::text), ('rusmiddel.type', null, t.type),
    ('rusmiddel.hyppighet', t.type, t.hyppighet), ('rusmiddel.inntaksmate', t.type, t.inntaksmate),
    ('rusmiddel.alder_forste_gang', t.type, t.alder_forste_gang::text),
    ('rusmiddel.ar_problematisk_bruk', t.type, t.ar_problematisk_bruk::text)) v
  union all
  select distinct s.nr, v.*
  from s left join overdose t on t.russituasjon_id = s.id, lateral (values
    ('overdose.stoff', null, t.stoff), ('overdose.antall', t.stoff, t.antall)) v
  union all
  select distinct s.nr, v.id, null::text, v.verdi
  from s left join tidligere_behandling t on t.russituasjon_id = s.id, lateral (values
    ('tidligere_behandling.type', t.type),
    ('tidligere_behandling.maneder_siden', t.maneder_siden::text)) v (id, verdi)
  union all
  select distinct s.nr, 'utsettelse.kode', null::text, t.kode from s left join utsettelse t using (henvisning_id)
  union all
  select distinct s.nr, v.id, null::text, v.verdi
  from s left join tilstand t using (episode_id), lateral (values
    ('tilstand.kode', t.kode), ('tilstand.akse', t.akse), ('tilstand.kodeverk', t.kodeverk)) v (id, verdi)
  union all
  select distinct s.nr, v.id, null::text, v.verdi
  from s left join prosedyre t using (episode_id), lateral (values
    ('prosedyre.kode', t.kode), ('prosedyre.kodeverk', t.kodeverk), ('prosedyre.type_tiltak', t.type_tiltak)) v (id, verdi)
  union all
  select distinct s.nr, 'utfort_tjeneste.fagomrade', null::text, t.fagomrade from s left join utfort_tjeneste t using (episode_id)
  union all
  select distinct s.nr, 'samarbeidspart.tjeneste', null::text, t.tjeneste from s left join samarbeidspart t using (episode_id)
)
-- The report crosses no variables, so for small numbers each is a record of its own, apart from
-- those where one answer tells of another.
select
  s.id || ' ' || case
    when v.id in ('pasient.kjonn', 'graviditet', 'uker_gravid') then 'graviditet'
    when v.id in ('brukt_sproyter', 'alder_forste_sproyte', 'sproytebruk') then 'sproyter'
    else v.id || coalesce(svar.om, '')
  end as id,
  s.pasient_id, s.enhet_id, s.sperret, s.kartlagt_dato as dato, s.enhet_dato, v.nr,
  coalesce(v.id || ':' || svar.om, v.id) collate "C" as variabel,
  case
    when v.grenser is null or verdi is null or verdi = v.ukjent then verdi
    else coalesce(v.grenser[width_bucket(verdi::integer, v.grenser)]::text, 'ugyldig')
  end collate "C" as kode
from svar
-- Written so that the planner can drop the join when no patient or unit is asked for.
left join (select distinct on (nr) * from s) s using (nr)
join mbds_variabel v on v.id = svar.variabel and (v.om is null or svar.om is not null)
