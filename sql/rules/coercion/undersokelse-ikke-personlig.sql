/*
title: Undersøkelsen før vedtaket er gjort av en annen
severity: lovkontroll
gravity: 2
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernloven § 3-3 a; psykisk helsevernforskriften 2011 § 20}
  - {from: 2026-06-01, cite: psykisk helsevernloven § 3-3 a; psykisk helsevernforskriften 2026 § 22}
message: >-
  Før vedtaket ({tiltak}) ble pasienten undersøkt av {hvem}. Undersøkte {skulle} pasienten
  personlig?
action: Rett hvem som undersøkte pasienten, eller be faglig ansvarlig redegjøre.
*/
select v.id as rad_id, dato, dato as brudd_fra, i_ord('9275', v.vedtakstype) as tiltak,
  case when ernaering then 'en som står oppført som ' || y.oppfort_som else 'en annen enn faglig ansvarlig' end as hvem,
  case when ernaering then 'en lege' else 'faglig ansvarlig' end as skulle,
  case
    when v.vedtakstype not like 'B%' then lovsted(v.vedtakstype)
    when dato < '2026-06-01' then 'psykisk helsevernforskriften 2011 § 20'
    else 'psykisk helsevernforskriften 2026 § 22'
  end as kildehenvisning,
  case when ernaering then not y.lege else v.undersokt_av_id <> v.faglig_ansvarlig_id end as funn
from vedtak v
left join yterkompetanse y on y.id = v.undersokt_av_id
cross join lateral (
  select coalesce(v.vedtatt_tid, v.iverksatt_tid)::date as dato, v.vedtakstype in ('B31', 'B32') as ernaering
) t
where v.vedtakstype in ('O11', 'O12', 'P11', 'P12', 'B21', 'B31', 'B32') and v.undersokt_av_id is not null
