/*
title: Beslag tilintetgjort før klagen var avgjort
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven § 4-7 andre ledd
message: >-
  Vedtaket om å tilintetgjøre beslaget ble gjennomført {nar}, mens en klage var til behandling.
  Hvorfor ble det ikke ventet?
action: Kontroller tidspunktene, og be faglig ansvarlig redegjøre.
examines: select from vedtak where 'BTI' = any(tiltak)
*/
select v.id as rad_id, max(b.fra_tid)::date as brudd_fra, max(b.fra_tid) as nar
from vedtak v
join (select vedtak_id, range_agg(til_behandling) as tider from klagesak group by vedtak_id) k on k.vedtak_id = v.id
join tiltaksbruk b on b.vedtak_id = v.id and b.vedtakstype = 'V44' and b.fra_tid <@ k.tider
where 'BTI' = any(v.tiltak)
group by v.id
