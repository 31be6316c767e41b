/*
title: Tjenesten mangler timetall
severity: advarsel
table: tjeneste
source: HIS 80315 kap. 4.9.1.1; IPLOS 3.7 tjTimerUke
message: Tjeneste {tjenestetype} måles i timer, men timer per uke er {timer_per_uke}.
action: Registrer timer per uke; uten dem blir timesummene for lave.
*/
select id as rad_id, tjenestetype, timer_per_uke, coalesce(round(timer_per_uke, 2), 0) = 0 as funn
from tjeneste
where males_i_timer(tjenestetype)
