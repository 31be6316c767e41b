/*
title: Gjennomføring før iverksettelsen eller etter opphøret
severity: advarsel
table: gjennomforing
source: HIS 80702 I6.45 og I6.153
message: >-
  Registreringen {start_tid} ligger utenfor vedtak {vedtak_id} (iverksatt {iverksatt_tid}, opphørt
  {opphort_tid}).
action: Rett tidspunktet, eller før registreringen på riktig vedtak.
*/
select g.id as rad_id, g.vedtak_id, g.start_tid, v.iverksatt_tid, v.opphort_tid,
  g.start_tid < v.iverksatt_tid or greatest(g.start_tid, g.slutt_tid) > v.opphort_tid as funn
from gjennomforing g
join vedtak v on v.id = g.vedtak_id
