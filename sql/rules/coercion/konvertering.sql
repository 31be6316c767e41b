/*
title: Overgang fra frivillig til tvungent vern
severity: lovkontroll
table: rettslig_grunnlag
source: psykisk helsevernloven § 3-4
message: >-
  Pasienten gikk fra frivillig vern ({frivillig}) til {hjemmel} {fra_tid}. Var det nærliggende og
  alvorlig fare, og har kommisjonen fått en skriftlig redegjørelse?
action: Legg fram redegjørelsen for kontrollkommisjonen.
*/
-- Voluntary care that ended in a discharge (41) was not converted. Compulsion begins with any holding before the decision.
select g.id as rad_id, g.hjemmel, g.fra_tid, min(f.hjemmel) as frivillig, count(f.id) > 0 as funn
from verndel g
left join grunnlag h on h.pasient_id = g.pasient_id and h.hjemmel = 'LP3.0' and h.fra_tid < g.fra_tid
  and h.til_tid between g.fra_tid - interval '1 hour' and g.fra_tid + interval '1 hour'
cross join lateral (select coalesce(h.fra_tid, g.fra_tid) as tid) tvang
left join grunnlag f on f.pasient_id = g.pasient_id and f.hjemmel in ('LP1.1', 'LP1.2', 'LP2.1', 'X4.6')
  and f.fra_tid < g.fra_tid and f.dognopphold is distinct from 'UD'
  and case
    when f.til_tid <= g.fra_tid + interval '1 hour'
      then f.til_tid >= tvang.tid - interval '1 hour' and f.grunnlag_status is distinct from '41'
    else not f.sidestilt
  end
where g.forste and g.vernform in ('TO', 'TPH')
group by g.id, g.hjemmel, g.fra_tid
