-- What brings a person into IPLOS (PL3.40): services, and applications that were refused.
create view iplos_sak as
select 'tjeneste' as tabell, id, pasient_id, enhet_id, kilde, iplos_vedtak_id,
  coalesce(start_dato, vedtak_dato) as forste_dag, coalesce(slutt_dato, 'infinity') as siste_dag
from tjeneste
union all
select 'soknad', id, pasient_id, enhet_id, kilde, iplos_vedtak_id,
  coalesce(vedtak_dato, mottatt_dato), coalesce(vedtak_dato, mottatt_dato)
from soknad where utfall = 'avslatt';

-- Where the person lived in the years that a case is reported for.
create view iplos_bosted as
select s.tabell, s.id, b.kommunenummer, b.bydel
from iplos_sak s
join bosted_periode b on b.pasient_id = s.pasient_id and b.til_dato >= s.forste_dag
  and date_trunc('year', b.fra_dato) <= s.siste_dag;

-- Each date that IPLOS gets. For one that is `avgrenset`, the intake deletes the row if it is before
-- 2005. A record that had ended when KPR took IPLOS over in 2018 is never sent, and is not here.
create view iplos_dato as
with aktuell_tjeneste as not materialized (
  select * from tjeneste where coalesce(slutt_dato >= '2018-01-01', true)
), aktuell_soknad as (
  select id, mottatt_dato, vedtak_dato from soknad
  where id in (select soknad_id from aktuell_tjeneste
               union all select id from soknad where utfall = 'avslatt' and vedtak_dato >= '2018-01-01')
), mottaker as (
  select pasient_id from iplos_sak where siste_dag >= '2018-01-01'
)
select * from (
  select 'tjeneste' as tabell, t.id, d.*
  from aktuell_tjeneste t, lateral (values
    ('vedtak_dato', vedtak_dato, true), ('start_dato', start_dato, true),
    ('slutt_dato', slutt_dato, false)) d (kolonne, verdi, avgrenset)
  union all
  select 'soknad', s.id, d.*
  from aktuell_soknad s, lateral (values ('mottatt_dato', mottatt_dato, true), ('vedtak_dato', vedtak_dato, false)) d
  union all
  select 'soknadsklage', k.id, d.*
  from soknadsklage k, lateral (values ('mottatt_dato', mottatt_dato, true), ('besvart_dato', besvart_dato, false)) d
  where k.soknad_id in (select id from aktuell_soknad)
  union all
  select 'personopplysning', o.id, d.*
  from personopplysningsperiode o, lateral (values
    ('fra_dato', fra_dato, true), ('til_dato', til_dato, false), ('endret_dato', endret_dato, false),
    ('vurdert_tannhelse_dato', vurdert_tannhelse_dato, true), ('vurdert_lege_dato', vurdert_lege_dato, true),
    ('legemiddelgjennomgang_dato', legemiddelgjennomgang_dato, true),
    ('ernaering_kartlagt_dato', ernaering_kartlagt_dato, true),
    ('ernaering_risiko_dato', ernaering_risiko_dato, true), ('ernaering_plan_dato', ernaering_plan_dato, true),
    ('venteliste_dato', venteliste_dato, false), ('habilitering_dato', habilitering_dato, false)) d
  where coalesce(o.siste_dag >= '2018-01-01', true) and o.pasient_id in (select * from mottaker)
  union all
  select 'pasient', p.id, d.*
  from pasient p, lateral (values
    ('journal_opprettet_dato', journal_opprettet_dato, false), ('dodsdato', dodsdato, false)) d
  where p.id in (select * from mottaker)
  union all
  select 'funksjon', id, 'dato', dato, false from funksjon
  union all
  select 'funksjon', id, 'til_dato', til_dato, false from funksjon
  union all
  select 'diagnose', g.id, d.*
  from diagnose g, lateral (values ('fra_dato', fra_dato, false), ('til_dato', til_dato, false)) d
  union all
  select 'dogntilbud', g.id, d.*
  from dogntilbud g, lateral (values ('fra_dato', fra_dato, false), ('til_dato', til_dato, false)) d
) alle
where verdi is not null;

-- The day on which each municipal record says that something took place.
create view kommunal_hendelse (tabell, id, pasient_id, kolonne, dato) as
select 'soknad', id, pasient_id, 'mottatt_dato', mottatt_dato from soknad
union all
select 'tjeneste', id, pasient_id, 'vedtak_dato', vedtak_dato from tjeneste
union all
select 'funksjon', id, pasient_id, 'dato', dato from funksjon
union all
select 'diagnose', id, pasient_id, 'fra_dato', fra_dato from diagnose
union all
select 'personopplysning', id, pasient_id, 'fra_dato', fra_dato from personopplysning
union all
select 'dogntilbud', id, pasient_id, 'fra_dato', fra_dato from dogntilbud;
