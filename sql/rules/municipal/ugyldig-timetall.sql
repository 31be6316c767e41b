/*
title: Timetallet er negativt eller for stort
severity: feil
table: tjeneste
source: IPLOS 3.7 tjTimerUke, tjResTimerUke
message: Timer per uke er {timer_per_uke} og personelltimer {ressurstimer_per_uke}; begge må være fra 0 til 999,99.
action: Rett timetallet på tjenesten.
*/
select id as rad_id, timer_per_uke, ressurstimer_per_uke,
  least(timer_per_uke, ressurstimer_per_uke) < 0
    or round(greatest(timer_per_uke, ressurstimer_per_uke), 2) > 999.99 as funn
from tjeneste
where coalesce(timer_per_uke, ressurstimer_per_uke) is not null
