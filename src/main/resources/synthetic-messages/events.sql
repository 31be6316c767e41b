-- One row a message, with the values for its template (mal), the envelope and the receipt: the three
-- logistics messages of each stay that ended after the patient was ready for discharge, and the onward referrals.
with melding as (
  select h.type, h.mal, e.id as rad_id, e.pasient_id, h.tid, kommune.navn as mottaker,
    kommune.her_id as mottaker_id, 'HER' as mottaker_id_type
  from episode e
  join pasient p on p.id = e.pasient_id
  join alle_enhet kommune on kommune.kommunenummer = p.kommunenummer
  cross join lateral (values
    ('LOG_INNLAGT', 'innlagt', e.inn_tid),
    ('LOG_UTSKRIVNINGSKLAR', 'utskrivningsklar', (e.utskrivningsklar_dato + time '10:00')::timestamptz),
    ('LOG_UTSKREVET', 'utskrevet', e.ut_tid)) h (type, mal, tid)
  where e.utskrivningsklar_dato is not null
  union all
  select 'HENVISNING_VIDERE', 'viderehenvisning', id, pasient_id, (ventetid_sluttdato + time '10:00')::timestamptz,
    'Annet syntetisk helseforetak HF', henvist_til_orgnr, 'ENH'
  from henvisning
  where ventetid_sluttkode = '3'
)
select m.rad_id || '-' || m.mal as navn, m.type, m.mal, m.mottaker, m.mottaker_id, m.mottaker_id_type,
  md5(m.type || m.rad_id)::uuid as melding_id, md5('APPREC' || m.type || m.rad_id)::uuid as kvittering_id,
  md5('dokument' || m.rad_id)::uuid as dokument_id, md5('forløp' || m.rad_id)::uuid as forlop_id,
  to_json(m.tid) #>> '{}' as tid, m.tid::date as dato, foretak.navn as avsender, foretak.her_id as avsender_id,
  p.fornavn, p.etternavn, p.personnummer, case p.nummertype when '2' then 'DNR' else 'FNR' end as nummertype,
  e.til_sted, h.ansiennitetsdato, h.vurderingsdato, h.frist
from melding m
join pasient p on p.id = m.pasient_id
left join episode e on e.id = m.rad_id
left join henvisning h on h.id = m.rad_id
join enhet on enhet.id = coalesce(e.enhet_id, h.enhet_id)
join enhet foretak on foretak.id = enhet.virksomhet_id
where p.personnummer is not null and not p.hemmelig_navn
order by m.tid, navn
