/*
title: Overføring før klagefristen var ute
severity: lovkontroll
gravity: 2
table: vedtak
source: psykisk helsevernloven §§ 4-10 og 5-4
message: >-
  Overføringen ble vedtatt {vedtatt_tid} og satt i verk {iverksatt_tid}, før klagefristen på en uke
  var ute eller klagen var avgjort. Var det strengt nødvendig, eller klart at det ikke ville bli
  klaget?
action: >-
  Et unntak skal begrunnes i vedtaket og registreres: strengt nødvendig (IVSN), eller klart at det
  ikke blir klaget (VIPK).
*/
-- § 4A-3 lets a transfer to a regional security ward go ahead, and § 5-4 a sentenced patient's return to a ward stay.
select v.id as rad_id, v.iverksatt_tid::date as brudd_fra, lovsted(v.vedtakstype) as kildehenvisning,
  v.vedtatt_tid, v.iverksatt_tid,
  coalesce(v.overforing_iverksetting, '') not in ('IVSN', 'VIPK')
    and not exists (
      select from sikkerhetsenhet s
      where s.enhet_id = v.til_enhet_id and v.iverksatt_tid::date between s.fra_dato and s.til_dato)
    and coalesce(
      (select bool_or(k.klagestatus in ('KIB', 'KLU') or v.iverksatt_tid::date < k.avgjort_dato)
       from klage k where k.vedtak_id = v.id and k.framsatt_tid < v.iverksatt_tid),
      v.iverksatt_tid::date < v.vedtatt_tid::date + 7) as funn
from vedtak v
where (v.vedtakstype in ('E31', 'E32') or v.vedtakstype in ('E33', 'E34') and v.tvangsform_endring is distinct from 'UM')
  and v.vedtatt_tid is not null and v.iverksatt_tid is not null
  and not (select mangler_i_melding('NPR_VTK', 'vedtak', 'overforing_iverksetting'))
