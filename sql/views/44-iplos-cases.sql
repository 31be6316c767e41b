-- What brings a person into IPLOS (PL3.40): services, and applications that were refused.
create view iplos_sak as
select 'tjeneste' as tabell, id, pasient_id, enhet_id, kilde, iplos_vedtak_id from tjeneste
union all
select 'soknad', id, pasient_id, enhet_id, kilde, iplos_vedtak_id from soknad where utfall = 'avslatt';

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
