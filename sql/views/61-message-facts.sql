-- What the messages say, from those that are neither replaced nor cancelled.
create view meldingsopplysning as
select m.*, o.art, o.kodeverk, o.kode, o.verdi, o.dato as fra_dato, o.til_dato
from melding_med_navn m
join ops.meldingsopplysning o on o.melding_id = m.id
where m.tilstand = 'gjeldende';

-- What a referral says of rights and dates, under the extract's names for them.
create view meldt_henvisning as
select m.id, m.meldingstype, m.familie, m.tid, m.dato, m.forste_tid, m.pasient_id, m.person, m.enhet_id,
  m.navn, m.ident, m.sperret, m.avsender, m.mottaker, m.fra_oss, m.til_oss,
  o.henvist_dato, o.mottaksdato, o.ansiennitetsdato,
  o.vurderingsdato, o.frist, o.ventetid_sluttdato, o.ventetid_sluttkode, o.rett_til_helsehjelp, o.utfall,
  o.fagomrade, o.forlop_id
from melding_med_navn m
left join (
  select melding_id,
    min(dato) filter (where kode = 'henvist_dato') as henvist_dato,
    min(dato) filter (where kode = 'mottaksdato') as mottaksdato,
    min(dato) filter (where kode = 'ansiennitetsdato') as ansiennitetsdato,
    min(dato) filter (where kode = 'vurderingsdato') as vurderingsdato,
    min(dato) filter (where kode = 'frist') as frist,
    min(dato) filter (where kode = 'ventetid_sluttdato') as ventetid_sluttdato,
    min(verdi) filter (where kode = 'ventetid_sluttkode') as ventetid_sluttkode,
    bool_or(verdi = 'true') filter (where kode = 'rett_til_helsehjelp') as rett_til_helsehjelp,
    min(verdi) filter (where kode = 'utfall') as utfall,
    min(verdi) filter (where kode = 'fagomrade') as fagomrade,
    min(verdi) filter (where kode = 'forlop_id') as forlop_id
  from ops.meldingsopplysning
  where art = 'henvisning'
  group by melding_id
) o on o.melding_id = m.id
where m.tilstand = 'gjeldende' and (m.familie = 'HENVISNING' or o.melding_id is not null);
