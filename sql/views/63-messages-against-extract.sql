-- Each view sets what messages say beside what the extract has, and all have the same columns.
-- `i_uttrekket` is null where the extract lacks it. Times are compared by their Oslo date.

-- Admissions, discharges and readiness for discharge that we have reported, against the episode
-- that is nearest among those within three days.
create view meldt_opphold_mot_uttrekk as
select distinct on (o.id, o.kode, o.fra_dato) o.id, o.meldingstype, o.dato, o.pasient_id,
  coalesce(e.enhet_id, o.avsender_enhet_id) as enhet_id,
  case o.kode
    when '1' then 'innleggelse' when '2' then 'utskrivning' when '3' then 'utskrivningsklar' else 'kontakt'
  end as opplysning,
  vis(o.fra_dato) as i_meldingen, nullif(vis(d.dag), '(tom)') as i_uttrekket, 'episode ' || e.id as rad
from meldingsopplysning o
left join episode e on e.pasient_id = o.pasient_id and (e.type = 'opphold' or o.kode = 'kontakt')
  and o.fra_dato between e.inn_tid::date - 3
    and case when e.type = 'opphold' then coalesce(e.ut_tid::date + 3, 'infinity') else e.inn_tid::date + 3 end
cross join lateral (
  select case o.kode when '2' then e.ut_tid::date when '3' then e.utskrivningsklar_dato else e.inn_tid::date end
) d (dag)
where o.art = 'hendelse' and o.kode in ('1', '2', '3', 'kontakt') and o.pasient_id is not null and o.fra_oss
  -- The extract has one such date for a stay, and a withdrawn one is not it.
  and (o.kode <> '3' or o.id in (select melding_id from meldt_utskrivningsklar where utfall <> 'avmeldt'))
order by o.id, o.kode, o.fra_dato, abs(d.dag - o.fra_dato), e.id;

-- A date of death in a message, against the patient's.
create view meldt_dod_mot_uttrekk as
select o.id, o.meldingstype, o.dato, o.pasient_id, o.enhet_id, 'dødsdato' as opplysning,
  vis(o.fra_dato) as i_meldingen, nullif(vis(p.dodsdato), '(tom)') as i_uttrekket, 'pasient ' || p.id as rad
from meldingsopplysning o
join pasient p on p.id = o.pasient_id
where o.art = 'hendelse' and o.kode = '13';

-- An epikrise's date and main condition, against its episode's.
-- An epikrise is taken as sent when its first version was made.
create view meldt_epikrise_mot_uttrekk as
with par as (
  select distinct on (o.id) o.id, o.meldingstype, o.dato, o.pasient_id, e.enhet_id, e.id as episode_id,
    o.forste_tid::date as sendt_dato, e.epikrise_dato, o.fra_dato as siste_dag
  from meldingsopplysning o
  join episode e on e.pasient_id = o.pasient_id
    and abs(case when e.type = 'opphold' then e.ut_tid else e.inn_tid end::date - o.fra_dato) <= 3
  where o.art = 'epikrise' and o.fra_oss
  order by o.id, abs(coalesce(e.ut_tid, e.inn_tid)::date - o.fra_dato), e.epikrise_dato is null,
    e.type <> 'opphold', e.ut_tid desc, e.id
)
select id, meldingstype, dato, pasient_id, enhet_id, 'epikrise sendt' as opplysning,
  vis(sendt_dato) as i_meldingen, nullif(vis(epikrise_dato), '(tom)') as i_uttrekket, 'episode ' || episode_id as rad
from par
union all
(select distinct on (p.id) p.id, p.meldingstype, p.dato, p.pasient_id, p.enhet_id, 'hovedtilstand',
  d.kode, replace(t.kode, '.', ''), 'episode ' || p.episode_id
from par p
join ops.meldingsopplysning d on d.melding_id = p.id and d.art = 'diagnose' and d.verdi = 'hoved'
  and d.kodeverk = 'ICD-10' and d.dato = p.siste_dag
join tilstand t on t.episode_id = p.episode_id and t.rekkefolge = 1
order by p.id, d.kode <> replace(t.kode, '.', ''), d.kode, t.id);

-- A referral message's dates and right, against the extract's.
-- A referral is set against the patient's that agrees best, of those received from a week before its
-- earliest date until 30 days after it was sent. One that we sent is compared only if we assessed it.
create view meldt_henvisning_mot_uttrekk as
with par as (
  select distinct on (m.id) m.*, h.id as henvisning_id, coalesce(h.enhet_id, m.enhet_id) as plassert_id,
    h.mottaksdato as h_mottatt, coalesce(h.ansiennitetsdato, h.mottaksdato) as h_ansiennitet,
    h.vurderingsdato as h_vurdert, h.frist as h_frist, h.ventetid_sluttdato as h_slutt,
    h.ventetid_sluttkode as h_sluttkode, h.rett_til_helsehjelp = '3' as h_rett
  from meldt_henvisning m
  left join henvisning h on h.pasient_id = m.pasient_id and h.mottaksdato
    between least(m.henvist_dato, m.ansiennitetsdato, m.mottaksdato, m.forste_tid::date) - 7 and m.dato + 30
  where m.pasient_id is not null
    and case when m.familie = 'HENVISNING' then m.til_oss or m.ansiennitetsdato is not null else m.fra_oss end
  order by m.id, (m.forlop_id in (h.id, h.npr_id)) is not true,
    abs(coalesce(h.ansiennitetsdato, h.mottaksdato) - m.ansiennitetsdato),
    abs(h.mottaksdato - coalesce(m.mottaksdato, m.forste_tid::date)), h.id
)
select id, meldingstype, dato, pasient_id, plassert_id as enhet_id, 'henvisning' as opplysning,
  vis(coalesce(mottaksdato, henvist_dato, dato)) as i_meldingen,
  case when henvisning_id is not null then vis(coalesce(mottaksdato, henvist_dato, dato)) end as i_uttrekket,
  'henvisning ' || henvisning_id as rad
from par
union all
select id, meldingstype, dato, pasient_id, plassert_id, f.opplysning, f.meldt, nullif(f.lagret, '(tom)'),
  'henvisning ' || henvisning_id
from par
cross join lateral (values
  ('mottaksdato', vis(mottaksdato), vis(h_mottatt)),
  ('ansiennitetsdato', vis(ansiennitetsdato), vis(h_ansiennitet)),
  ('vurderingsdato', vis(vurderingsdato), vis(h_vurdert)),
  ('frist', vis(frist), vis(h_frist)),
  ('ventetid sluttdato', vis(ventetid_sluttdato), vis(h_slutt)),
  ('ventetid sluttkode', vis(ventetid_sluttkode) collate "default", vis(h_sluttkode) collate "default"),
  ('rett til helsehjelp', case when rett_til_helsehjelp is not null then vis(rett_til_helsehjelp) end,
    case when h_rett is not null then vis(h_rett) end)
) f (opplysning, meldt, lagret)
where henvisning_id is not null and f.meldt <> '(tom)';

-- What messages say of municipal care.
-- Scores, services and IPLOS diagnoses concern an organisation that gives municipal services.
create view meldt_om_omsorg as
with kommunal as (
  select e.id from enhet_periode e
  where e.virksomhet_id in (
    select virksomhet_id from enhet_periode where sektor = 'PLO' or id in (select enhet_id from tjeneste))
)
select o.*
from meldingsopplysning o
where o.pasient_id is not null and (o.art in ('funksjon', 'tjeneste') or o.art = 'diagnose' and o.verdi = 'iplos')
  and (o.avsender_enhet_id in (select id from kommunal) or o.mottaker_enhet_id in (select id from kommunal)
       or o.fra_oss and o.til_oss and o.enhet_id is null and exists (select from kommunal));

-- The scores and services in messages, against the extract's.
create view meldt_omsorg_mot_uttrekk as
(select distinct on (o.id, o.kode, o.fra_dato) o.id, o.meldingstype, o.dato, o.pasient_id, o.enhet_id,
  'funksjonsvariabel ' || o.kode as opplysning, o.verdi as i_meldingen, f.verdi::text as i_uttrekket,
  'funksjon ' || f.id as rad
from meldt_om_omsorg o
left join funksjon f on f.pasient_id = o.pasient_id and f.variabel = o.kode and f.dato <= coalesce(o.fra_dato, o.dato)
where o.art = 'funksjon'
order by o.id, o.kode, o.fra_dato, f.dato desc, f.verdi::text <> o.verdi, f.id)
union all
-- A Tjenesteoversikt has no service codes, so its services are found by id or by start.
(select distinct on (o.id, o.kode, o.fra_dato) o.id, o.meldingstype, o.dato, o.pasient_id, coalesce(t.enhet_id, o.enhet_id),
  case when o.kodeverk = 'lokal' then 'tjeneste ' else 'tjenestetype ' end || uten_personnummer(o.kode),
  coalesce('fra ' || to_char(o.fra_dato, 'DD.MM.YYYY'), 'løpende'),
  case when t.id is not null and o.fra_dato is null then 'løpende' else 'fra ' || to_char(t.start_dato, 'DD.MM.YYYY') end,
  'tjeneste ' || t.id
from meldt_om_omsorg o
left join tjeneste t on t.pasient_id = o.pasient_id and case
  when o.kodeverk = 'lokal' then t.id = o.kode or t.start_dato = o.fra_dato
  else t.tjenestetype = o.kode and least(t.vedtak_dato, t.start_dato) <= greatest(o.dato, o.fra_dato)
    and coalesce(t.slutt_dato, 'infinity') >= least(greatest(o.dato, o.fra_dato), o.til_dato)
    or t.tjenestetype = o.kode and t.start_dato = o.fra_dato
  end
where o.art = 'tjeneste'
order by o.id, o.kode, o.fra_dato, o.kodeverk = 'lokal' and t.id <> o.kode, abs(t.start_dato - o.fra_dato), t.id);

-- A diagnosis that we have sent, or that was sent to us for IPLOS, should be on the patient.
create view meldt_diagnose_mot_uttrekk as
with meldt as (
  select id, meldingstype, dato, pasient_id, coalesce(avsender_enhet_id, enhet_id) as enhet_id, kodeverk, kode
  from meldingsopplysning
  where art = 'diagnose' and verdi in ('hoved', 'annen') and fra_oss and pasient_id is not null
  union
  select id, meldingstype, dato, pasient_id, enhet_id, kodeverk, kode from meldt_om_omsorg where art = 'diagnose'
), lagret as (
  select pasient_id, 'ICD-10' as kodeverk, replace(kode, '.', '') as kode from tilstand
  where pasient_id in (select pasient_id from meldt)
  union
  select pasient_id, kodeverk, replace(kode, '.', '') from diagnose
)
select m.id, m.meldingstype, m.dato, m.pasient_id, m.enhet_id, 'diagnose (' || m.kodeverk || ')' as opplysning,
  m.kode as i_meldingen, l.kode as i_uttrekket, null::text as rad
from meldt m
left join lagret l using (pasient_id, kodeverk, kode);

-- Each fact in a message, beside what the extract has for it.
create view melding_mot_uttrekk as
select * from meldt_opphold_mot_uttrekk
union all select * from meldt_dod_mot_uttrekk
union all select * from meldt_epikrise_mot_uttrekk
union all select * from meldt_henvisning_mot_uttrekk
union all select * from meldt_omsorg_mot_uttrekk
union all select * from meldt_diagnose_mot_uttrekk;
