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

-- A period as ready for discharge: from event 3 to the next withdrawal (4), discharge (2) or death
-- (13). The messages carry no stay id, so events are matched by person and hospital. A new admission
-- with no end before it leaves the end unknown, and a repeated notice does not start a new period.
create view utskrivningsklar_periode as
with hendelse as (
  select id, person, pasient_id, navn, ident, sperret, meldingstype, tid, kode, fra_dato as dag, avsender_id,
    -- An organisation's name is spelled in many ways; its id is not.
    min(avsender) over (partition by avsender_id) as sykehus, min(mottaker) over (partition by mottaker_id) as kommune,
    min(fra_dato) filter (where kode = '1') over (partition by id) as innlagt_dato
  from meldingsopplysning
  where art = 'hendelse' and meldingstype ~ '^LOG_|^PASIENTLOGISTIKK$' and fra_dato <= naa()::date
), meldt as (
  select distinct on (k.id, k.dag) k.*, s.id as slutt_id, s.kode as sluttkode, s.dag as sluttdag
  from hendelse k
  left join hendelse s on s.person = k.person and (s.avsender_id = k.avsender_id or s.kode = '13')
    and s.kode in ('1', '2', '4', '13')
    and (s.dag > k.dag or s.dag = k.dag and (s.kode in ('2', '13') or s.kode = '4' and s.tid >= k.tid))
  where k.kode = '3' and k.meldingstype in ('LOG_UTSKRIVNINGSKLAR', 'PASIENTLOGISTIKK')
  order by k.id, k.dag, s.dag, s.kode = '1', s.tid, s.id
), periode as (
  select distinct on (person, avsender_id, slutt_id) *,
    case when sluttkode <> '1' then sluttdag end as slutt_dato
  from meldt
  order by person, avsender_id, slutt_id, dag, tid, id
)
select id as melding_id, person, pasient_id, navn, ident, sperret, sykehus, kommune, innlagt_dato,
  dag as klar_dato, slutt_dato,
  case sluttkode
    when '2' then 'utskrevet' when '4' then 'avmeldt' when '13' then 'død' when '1' then 'ukjent' else 'venter'
  end as utfall,
  case when sluttkode is null then naa()::date else slutt_dato end - dag as dager
from periode;
