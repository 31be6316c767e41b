/*
title: Vedtak i rusinstitusjon uten beslutter eller underretning
severity: lovkontroll
gravity: 3
table: rusvedtak
source: forskrift om rettigheter og tvang i rusinstitusjon §§ 6-10 og 12
message: >-
  Vedtaket ({tiltak}) mangler {mangler}, som enheten ellers registrerer. Ble framgangsmåten fulgt?
action: Registrer det som mangler, eller be institusjonens leder redegjøre.
*/
with krav as (
  select v.id, v.type, v.vedtatt_tid, k.hva, k.oppfylt,
    avg(k.oppfylt::integer) over (partition by v.enhet_id, maaned_av(v.vedtatt_tid), k.hva) >= 0.5 as vanlig
  from rusvedtak v, lateral (values
    ('hvem som besluttet det', true, v.besluttet_av_id is not null),
    ('når pasienten ble underrettet', v.type <> 'HOLDING', v.pasient_informert_tid is not null)
  ) k (hva, gjelder, oppfylt)
  where k.gjelder
)
select id as rad_id, vedtatt_tid::date as brudd_fra, i_ord('rustvang', type) as tiltak,
  string_agg(hva, ' og ' order by hva) filter (where not oppfylt) as mangler, not bool_and(oppfylt) as funn
from krav
where vanlig
group by id, type, vedtatt_tid
