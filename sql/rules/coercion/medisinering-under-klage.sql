/*
title: Legemidler gitt mens en klage med oppsettende virkning var til behandling
severity: lovkontroll
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 28}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 30}
message: >-
  Det ble klaget {klaget}, innen 48 timer, og legemidler ble gitt {gitt}, før klagen var avgjort.
  Ville pasienten fått helseskade av å vente?
action: Kontroller tidspunktene. Et unntak skal begrunnes i vedtaket og registreres som PKIU.
*/
-- A dose on the day that the complaint was decided may have come after the decision.
select v.id as rad_id, coalesce(t.gitt, v.start_tid)::date as dato, t.klaget, t.gitt,
  t.gitt is not null and v.oppstartsforutsetning is distinct from 'PKIU' as funn
from vedtaksforlop v
cross join lateral (
  select min(k.framsatt_tid) as klaget, min(d.tid) as gitt
  from klage k
  left join gjennomforing g on g.vedtak_id = v.id
  cross join lateral (select coalesce(g.start_tid, v.iverksatt_tid) as tid) d
  where k.vedtak_id = v.id
    and k.framsatt_tid <= coalesce(v.informert_tid, v.vedtakstid) + interval '48 hours'
    and d.tid between k.framsatt_tid and :now
    and (k.klagestatus in ('KIB', 'KLU') or d.tid::date < k.avgjort_dato)
) t
where v.vedtakstype = 'B21'
