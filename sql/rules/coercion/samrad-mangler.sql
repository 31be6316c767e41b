/*
title: Vedtak uten samråd med annet helsepersonell
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven §§ 4-4 a og 4-4 b; pasient- og brukerrettighetsloven § 4-6
message: >-
  Vedtaket ({tiltak}) skal gjøres etter samråd med annet kvalifisert helsepersonell, men {hva}. Var
  det samråd?
action: Registrer hvem vedtaket ble gjort i samråd med, og hva de mente.
*/
select id as rad_id, tid::date as brudd_fra, i_ord('9275', vedtakstype) as tiltak,
  case when har_samrad then 'det er registrert med faglig ansvarlig selv' else 'ingen er registrert' end as hva,
  coalesce(lovsted(vedtakstype), 'pasient- og brukerrettighetsloven § 4-6 andre ledd') as kildehenvisning,
  not har_samrad or samrad_med_id = faglig_ansvarlig_id as funn
from (
  select id, vedtakstype, samrad_med_id, faglig_ansvarlig_id, tid, har_samrad,
    bool_or(har_samrad) over (partition by enhet_id, maaned_av(tid)) as levert
  from vedtak, coalesce(vedtatt_tid, iverksatt_tid) tid,
    lateral (select samrad_med_id is not null or samrad_tekst is not null as har_samrad) s
  where vedtakstype like 'B%' or vedtakstype in ('XECT', 'X46')
) v
where levert
