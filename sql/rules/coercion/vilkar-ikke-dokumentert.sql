/*
title: Vedtak som ikke viser at framgangsmåten er fulgt
severity: lovkontroll
gravity: 3
table: vedtak
source: psykisk helsevernloven §§ 3-2, 3-3, 3-9, 4-2, 4-4 og 4-4 a
message: >-
  Vedtaket ({tiltak}) mangler {mangler}, som enheten ellers registrerer. Ble dette gjort før
  vedtaket?
action: Registrer det som mangler, eller be faglig ansvarlig redegjøre.
*/
-- TPH that follows compulsory observation rests on the examination made before the observation.
with krav as (
  select v.id, v.vedtakstype, tid, k.nr, k.hva, k.oppfylt,
    avg(k.oppfylt::integer) over (partition by v.enhet_id, maaned_av(tid), vern, k.nr) >= 0.5 as vanlig
  from vedtak v, coalesce(v.vedtatt_tid, v.iverksatt_tid) tid, lateral (select v.vedtakstype !~ '^[BX]' as vern) t,
    lateral (values
      (1, 'undersøkelsen hos en uavhengig lege',
        vern and not (v.vedtakstype like 'P%' and etter_observasjon(v.pasient_id, tid)),
        v.ekstern_undersokelse_dato is not null or v.ekstern_lege is not null),
      (2, 'undersøkelsen før vedtaket', vern or v.vedtakstype in ('B21', 'B31', 'B32'),
        v.legeundersokelse_dato is not null),
      (3, 'vurderingen av beslutningskompetansen', true,
        v.samtykkekompetanse is not null or v.samtykkekompetanse_tekst is not null),
      (4, 'om frivillighet er forsøkt', v.vedtakstype <> 'XECT',
        v.frivillighet is not null or v.frivillighet_tekst is not null),
      (5, 'pasientens uttalelse', true, v.pasientens_uttalelse is not null)
    ) k (nr, hva, gjelder, oppfylt)
  where (v.vedtakstype like 'B%' or v.vedtakstype in ('XECT', 'O11', 'O12', 'P11', 'P12')) and k.gjelder
    and tid is not null
)
select id as rad_id, tid::date as brudd_fra, i_ord('9275', vedtakstype) as tiltak,
  string_agg(hva, ', ' order by nr) filter (where not oppfylt) as mangler,
  'psykisk helsevernloven §§ ' || case left(vedtakstype, 1)
    when 'O' then '3-2 og 3-9' when 'P' then '3-3 og 3-9' when 'B' then '4-2, 4-4 og 4-4 a' else '4-2 og 4-4 b'
  end as kildehenvisning,
  not bool_and(oppfylt) as funn
from krav
where vanlig
group by id, vedtakstype, tid
