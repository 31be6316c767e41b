/*
title: Tvungent vern som løper etter opphør eller medhold i klage
severity: lovkontroll
gravity: 1
table: rettslig_grunnlag
source: psykisk helsevernloven §§ 3-3 a, 3-7 og 6-4
message: >-
  {hendelse}, men vernet løp fortsatt {brudd_til}. Hva var grunnlaget for det?
action: Avslutt det rettslige grunnlaget, eller registrer vedtaket som etablerte vernet på nytt.
examines: select from vern
*/
-- The basis is often closed some hours after the decision, so it is the next day that counts.
select grunnlag_id as rad_id, fra_tid::date as brudd_fra, siste_dato as brudd_til,
  case bortfall when 'medhold' then 'Klagen på etableringen fikk medhold ' || vis(bortfall_tid::date - 1)
    else 'Etter vedtak skulle pasienten ikke være under dette vernet fra ' || vis(bortfall_tid) end as hendelse
from vern_uten_hjemmel
where (bortfall = 'medhold' or bortfall = 'opphor' and siste_dato > bortfall_tid::date)
  and til_tid > bortfall_tid + interval '1 hour'
