/*
title: Legemidler gitt mens en klage med oppsettende virkning var til behandling
severity: lovkontroll
gravity: 1
table: vedtak
source:
  - {until: 2026-05-31, cite: psykisk helsevernforskriften 2011 § 28}
  - {from: 2026-06-01, cite: psykisk helsevernforskriften 2026 § 30}
message: >-
  Det ble klaget {klaget}, med oppsettende virkning, og legemidler ble gitt {nar}, før klagen var
  avgjort. Ville pasienten fått helseskade av å vente?
action: >-
  Kontroller tidspunktene. Et unntak skal begrunnes i vedtaket og registreres som at behandlingen
  ikke kan vente på avgjørelsen (PKIU).
examines: select from vedtak where vedtakstype = 'B21'
*/
-- A dose on the day that the complaint was decided may have come after the decision.
with utsatt as (
  select k.vedtak_id, min(k.framsatt_tid) as klaget, range_agg(k.til_behandling) as tider
  from klagesak k
  join vedtak v on v.id = k.vedtak_id
  left join (
    select vedtak_id, min(gitt_tid) as tid from underretning where mottaker = 'PAS' group by vedtak_id
  ) u on u.vedtak_id = v.id
  where v.vedtakstype = 'B21' and v.oppstartsforutsetning is distinct from 'PKIU'
    and (k.klagestatus = 'KLU' or v.oppstartsforutsetning = 'PKUT'
      or k.framsatt_tid <= coalesce(v.pasient_informert_tid, u.tid, v.vedtatt_tid, v.iverksatt_tid) + interval '48 hours')
  group by k.vedtak_id
)
select b.vedtak_id as rad_id, min(b.fra_tid)::date as dato, min(b.fra_tid)::date as brudd_fra,
  max(b.fra_tid)::date as brudd_til, u.klaget, vis_tidsrom(min(b.fra_tid), max(b.fra_tid)) as nar
from utsatt u
join tiltaksbruk b on b.vedtak_id = u.vedtak_id and b.fra_tid <@ u.tider
where b.vedtakstype = 'B21'
group by b.vedtak_id, u.klaget, maaned_av(b.fra_tid)
