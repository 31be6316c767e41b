/*
title: Tilbakehold i mer enn 24 timer før vedtak
severity: lovkontroll
gravity: 1
table: rettslig_grunnlag
source: psykisk helsevernloven § 3-3 a; HIS 80702 I6.175
message: >-
  Pasienten er registrert som holdt tilbake uten vedtak i {varighet} fra {fra_tid}. Ble det gjort
  vedtak innen 24 timer?
action: Avslutt tilbakeholdet (LP3.0) på tidspunktet for vedtaket.
*/
select id as rad_id, greatest(fra_tid + interval '24 hours', del_fra_tid)::date as brudd_fra,
  least(til_tid, :now)::date as brudd_til,
  fra_tid, vis_timer(timer) as varighet, timer > 24 as funn
from tilbakehold, lateral (select timer_mellom(fra_tid, least(til_tid, :now)) as timer) t
where hjemmel = 'LP3.0'
